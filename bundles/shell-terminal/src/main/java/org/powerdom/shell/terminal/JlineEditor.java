package org.powerdom.shell.terminal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.powerdom.shell.LineEditor;
import org.powerdom.shell.Prompt;
import org.powerdom.shell.Suggestions;

/** Edits lines on the system's terminal, with a history that lasts between runs. */
@Component
public final class JlineEditor implements LineEditor {
  private final BuiltIns builtIns;

  /** An editor that adds the commands for a terminal to these, once it has one. */
  @Activate
  public JlineEditor(@Reference BuiltIns builtIns) {
    this.builtIns = builtIns;
  }

  @Override
  public Prompt open(Function<List<String>, Suggestions> completion) throws IOException {
    Terminal terminal =
        TerminalBuilder.builder()
            .name("pds")
            .system(true)
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build();
    builtIns.addTerminalCommands();
    Thread caller = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> caller.interrupt());
    return new JlinePrompt(terminal, historyFile(), completion);
  }

  private static Path historyFile() {
    String state = System.getenv("XDG_STATE_HOME");
    Path folder =
        state == null || state.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".local", "state")
            : Path.of(state);
    return folder.resolve("powerdom").resolve("history");
  }
}
