package org.powerdom.shell.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.OutputFile;
import org.powerdom.shell.session.CommandException;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Solution;
import org.powerdom.solving.certificate.Certificates;
import picocli.CommandLine.Option;

/** The flags of {@code solve} that write its proof to files. */
final class ProofOptions {
  static final String MODEL = "Write the hitting set behind the lower bound as an LP file.";

  @Option(
      names = "--certificate",
      paramLabel = "OUT.json",
      description = "Write the placement and the proof of its lower bound, for 'verify'.")
  private @Nullable String certificate;

  @Option(names = "--export-model", paramLabel = "OUT.lp", description = MODEL)
  private @Nullable String model;

  private @Nullable OutputFile certificateFile;
  private @Nullable OutputFile modelFile;

  boolean wanted() {
    return certificate != null || model != null;
  }

  /** Refuses before the work what could not be written after it. */
  void prepare(Invocation invocation, @Nullable String... inputs) {
    if (certificate != null
        && model != null
        && invocation
            .path(certificate)
            .toAbsolutePath()
            .normalize()
            .equals(invocation.path(model).toAbsolutePath().normalize())) {
      throw new CommandException("--certificate and --export-model name the same file.");
    }
    certificateFile = certificate == null ? null : OutputFile.of(invocation, certificate, inputs);
    modelFile = model == null ? null : OutputFile.of(invocation, model, inputs);
    if (wanted()) {
      invocation.service(Certificates.class);
    }
  }

  /** Writes the files that were asked for, also after the Ctrl-C that ended the search. */
  void write(Invocation invocation, Solution solution, boolean ownZeroInjection) {
    if (!wanted()) {
      return;
    }
    if (solution.status() == Solution.Status.INFEASIBLE) {
      invocation.warn("No certificate or model is written, since there is no placement to prove.");
      return;
    }
    Evidence.Proof proof = solution.proof().orElse(new Evidence.Proof(List.of(), List.of()));
    Certificates certificates = invocation.service(Certificates.class);
    if (certificateFile != null) {
      certificateFile.writeAfterSearch(out -> certificates.write(solution, ownZeroInjection, out));
    }
    if (modelFile != null) {
      modelFile.writeAfterSearch(out -> certificates.writeModel(solution.problem(), proof, out));
    }
  }
}
