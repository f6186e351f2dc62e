package org.powerdom.shell.commands;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.shell.invocation.Command;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.InputFile;
import org.powerdom.shell.output.Result;
import org.powerdom.shell.session.GogoParser;
import org.powerdom.shell.session.Script;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Run a Gogo script, up to its first error.",
    footer = "  run examples/tour.gogo")
final class RunCommand implements Command {
  private static final int LARGEST_SCRIPT = 16 << 20;

  @Parameters(index = "0", paramLabel = "SCRIPT", description = "A file, or - for standard input.")
  private String script = "";

  @Parameters(index = "1..*", paramLabel = "ARG", description = "The script's $1, $2 and $args.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public @Nullable Result call(Invocation invocation) throws InputException {
    GogoParser.require("source");
    String name = InputFile.name(script);
    byte[] bytes =
        InputFile.read(invocation, script, "a script", in -> in.readNBytes(LARGEST_SCRIPT + 1));
    Script statements = Script.named(name, decode(name, bytes));
    CommandSession session = invocation.session();
    Object outerJson = session.put(Invocation.JSON_VARIABLE, invocation.json());
    Object outerArguments =
        session.put(
            "args", arguments.stream().map(word -> invocation.object(word).orElse(word)).toList());
    try {
      statements.run(session, invocation.out());
      return null;
    } finally {
      session.put("args", outerArguments);
      session.put(Invocation.JSON_VARIABLE, outerJson);
    }
  }

  /** UTF-8, or UTF-16 with a byte-order mark. */
  private static String decode(String name, byte[] bytes) throws InputException {
    if (bytes.length > LARGEST_SCRIPT) {
      throw new InputException(name, "a script may not be larger than 16 MiB");
    }
    boolean wide = bytes.length > 0 && (bytes[0] & 0xfe) == 0xfe;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (text.indexOf(0) >= 0) {
      throw new InputException(name, "this is not text, so it is not a script");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
