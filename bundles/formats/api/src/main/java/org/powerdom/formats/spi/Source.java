package org.powerdom.formats.spi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.formats.ReadOptions;
import org.powerdom.model.Network;

/** One file while it is read: its content, unpacked, and what the reader has to say about it. */
public final class Source {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int MOST_WARNINGS = 10;

  private final String name;
  private final ReadOptions options;
  private final String head;
  private final Text text;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Source(InputStream raw, String name, ReadOptions options) throws IOException {
    this.name = name;
    this.options = options;
    InputStream in = new BufferedInputStream(Decoding.open(raw));
    in.mark(HEAD_BYTES);
    head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1).replace('\r', '\n');
    in.reset();
    text = new Text(name, in);
  }

  /** What the user said about the file. */
  public ReadOptions options() {
    return options;
  }

  /** The extension of the file's name in lower case, looking past {@code .gz}. It may be empty. */
  public String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    int end = lower.length() - (lower.endsWith(".gz") ? ".gz".length() : 0);
    int dot = lower.lastIndexOf('.', end - 1);
    return dot < 0 ? "" : lower.substring(dot + 1, end);
  }

  /** The first 64 KiB, a character for each byte and {@code \n} for each return. */
  public String head() {
    return head;
  }

  /** Whether the head has the control characters of a file that is not text. */
  public boolean binary() {
    int sample = Math.min(head.length(), 1024);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      controls += head.charAt(i) < ' ' && !Character.isWhitespace(head.charAt(i)) ? 1 : 0;
    }
    return head.indexOf(0) >= 0 || controls > 2 + sample / 32;
  }

  /** The whole content as text. Every call gives the same cursor. */
  public Text text() {
    return text;
  }

  /** A fault on this line, or with zero, of the whole file. */
  public InputException error(int line, String cause) {
    return new InputException(name, line, cause);
  }

  /** Warns that the network may not be what the user meant. Zero stands for no line. */
  public void warn(int line, String cause) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(InputException.sentence(name, line, cause));
    } else if (warnings.size() == MOST_WARNINGS) {
      warnings.add(InputException.sentence(name, 0, "further warnings are left out"));
    }
  }

  /** Notes how often something was dropped or merged as a matter of course, if it was at all. */
  public void note(String what, int count) {
    if (count > 0) {
      notes.add(what + ": " + count);
    }
  }

  boolean empty() {
    return head.length() < HEAD_BYTES && head.isBlank();
  }

  LoadedNetwork loaded(Network network, String format) {
    return new LoadedNetwork(network, format, notes, warnings);
  }

  static InputException unreadable(String name, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      cause = "you have no permission to read the file";
    } else if (failure instanceof EOFException) {
      cause = "the gzip data is cut off";
    } else if (failure instanceof ZipException) {
      cause = "the gzip data is damaged";
    } else {
      String reason =
          failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
      cause = "the file cannot be read" + (reason == null ? "" : " (" + reason + ")");
    }
    InputException exception = new InputException(name, cause);
    exception.initCause(failure);
    return exception;
  }
}
