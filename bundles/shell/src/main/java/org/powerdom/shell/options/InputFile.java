package org.powerdom.shell.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.session.CommandException;

/** An argument that names something to read: a path, or {@code -} for standard input. */
public final class InputFile {
  /** Makes something of a stream, and leaves it open. */
  @FunctionalInterface
  public interface Parser<T> {
    /** Reads as much as it needs. */
    T parse(InputStream in) throws IOException;
  }

  private InputFile() {}

  /** Whether the word stands for standard input. */
  public static boolean isPiped(@Nullable String word) {
    return "-".equals(word);
  }

  /** What messages call it. */
  public static String name(String word) {
    return isPiped(word) ? "standard input" : word;
  }

  /** Refuses arguments of which two would read standard input. */
  public static void requireOnePipe(List<String> words) {
    if (words.stream().filter(InputFile::isPiped).count() > 1) {
      throw new CommandException("Standard input can be read only once.");
    }
  }

  /**
   * Parses a file that holds no network.
   *
   * @param kind what it should be, such as "a script"
   */
  public static <T> T read(Invocation invocation, String word, String kind, Parser<T> parser)
      throws InputException {
    if (invocation.object(word).isPresent()) {
      throw new CommandException("Expected the path of " + kind + ", not a value " + word + ".");
    }
    try (InputStream opened = isPiped(word) ? null : Files.newInputStream(invocation.path(word))) {
      return parser.parse(opened == null ? invocation.in() : opened);
    } catch (NoSuchFileException e) {
      throw new InputException(word, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(word, "you have no permission to read the file");
    } catch (IOException e) {
      String cause = Objects.requireNonNullElse(e.getMessage(), "it is cut short");
      throw new CommandException(name(word) + " cannot be read as " + kind + ": " + cause + ".");
    }
  }
}
