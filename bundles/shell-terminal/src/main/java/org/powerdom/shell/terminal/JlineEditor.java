package org.powerdom.shell.terminal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.powerdom.shell.LineEditor;
import org.powerdom.shell.Prompt;
import org.powerdom.shell.Suggestions;

/** Edits lines on the system's terminal, with a history that lasts between runs. */
@Component
public final class JlineEditor implements LineEditor {
  private final BuiltIns builtIns;
  private final List<Prompt> prompts = new CopyOnWriteArrayList<>();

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
    Prompt prompt = new JlinePrompt(terminal, historyFile(), completion);
    prompts.add(prompt);
    return prompt;
  }

  /** Restores the terminal while JLine's classes can still load, as after "stop 0" or a signal. */
  @Deactivate
  void deactivate() throws IOException {
    for (Prompt prompt : prompts) {
      prompt.close();
    }
  }

  /** Nothing, if it cannot be written: JLine would print a stack trace for each line. */
  private static Optional<Path> historyFile() {
    String state = System.getenv("XDG_STATE_HOME");
    Path folder =
        state == null || state.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".local", "state")
            : Path.of(state);
    Path file = folder.resolve("powerdom").resolve("history");
    if (!file.isAbsolute()) {
      return Optional.empty();
    }
    try {
      Path own = Files.createDirectories(folder.resolve("powerdom"));
      return Optional.of(file).filter(f -> Files.isWritable(Files.exists(f) ? f : own));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
