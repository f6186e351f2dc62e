package org.powerdom.shell.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.options.NetworkOptions;
import org.powerdom.shell.options.OutputFile;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.session.CommandException;
import org.powerdom.solving.certificate.Certificate;
import org.powerdom.solving.certificate.Certificates;
import org.powerdom.solving.certificate.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Check a certificate, without the solver that wrote it.",
    footer = "  verify examples/ieee14.m proof.json")
final class VerifyCommand implements Command {
  @Parameters(index = "0", paramLabel = "FILE", description = NetworkOptions.FILE)
  private String file = "";

  @Parameters(
      index = "1",
      paramLabel = "CERTIFICATE",
      description = "What 'solve --certificate' wrote. It holds the rule and the options.")
  private String certificate = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Read FILE as this format, whatever its content suggests.")
  private @Nullable String format;

  @Option(names = "--export-model", paramLabel = "OUT.lp", description = ProofOptions.MODEL)
  private @Nullable String model;

  @Override
  public Result call(Invocation invocation) throws InputException {
    if (file.equals("-") && certificate.equals("-")) {
      throw new CommandException("FILE and CERTIFICATE cannot both be standard input.");
    }
    OutputFile modelFile =
        model == null ? null : OutputFile.of(invocation, model, file, certificate);
    Certificates certificates = invocation.service(Certificates.class);
    Certificate claim = read(invocation, certificates);
    boolean directed = claim.directed() && invocation.object(file).isEmpty();
    Input input = NetworkOptions.reading(format, directed).load(invocation, file);
    Verdict verdict = claim.verify(input.network(), invocation::progress);
    if (modelFile != null) {
      if (verdict instanceof Verdict.Valid valid) {
        modelFile.write(out -> certificates.writeModel(valid.problem(), valid.proof(), out));
      } else {
        invocation.warn("No model is written, since the certificate is not valid.");
      }
    }
    return new VerifyResult(input, verdict);
  }

  private Certificate read(Invocation invocation, Certificates certificates) {
    boolean piped = certificate.equals("-");
    String name = piped ? "standard input" : certificate;
    try (InputStream opened = piped ? null : Files.newInputStream(invocation.path(certificate))) {
      return certificates.read(opened == null ? invocation.in() : opened);
    } catch (NoSuchFileException e) {
      throw new CommandException(name + ": there is no such file.");
    } catch (AccessDeniedException e) {
      throw new CommandException(name + ": permission is denied.");
    } catch (IOException e) {
      String cause = Objects.requireNonNullElse(e.getMessage(), "it is cut short");
      throw new CommandException(name + " cannot be read as a certificate: " + cause + ".");
    }
  }
}
