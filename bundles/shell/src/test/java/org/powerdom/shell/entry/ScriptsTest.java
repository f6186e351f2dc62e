package org.powerdom.shell.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.powerdom.shell.entry.FakePlatform.Outcome;

@Timeout(60)
class ScriptsTest {
  private final FakePlatform platform = new FakePlatform();

  @Test
  void resultsAndNetworksCanBeKeptAndPassedOn() {
    String script =
        """
        grid = (load a-b-c --rule none)
        plan = (solve $grid)
        $plan sensors
        (check $grid --sensors ($plan sensors)) unobserved
        """;
    assertThat(platform.piping(script, "run", "-").out()).isEqualTo("a\nc\n");
  }

  @Test
  void aScriptPassesANegativeAnswerButStopsAtAnError() {
    String script =
        "\uFEFFcheck 9 --sensors n1 --rule none\r\n# so far\r\ninfo $1; info nothing\r\nsolve a-b";
    Outcome outcome = platform.piping(script, "run", "-", "a-b", "--json");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).hasLineCount(2).startsWith("{");
    assertThat(outcome.err()).isEqualTo("pds: standard input, line 3: nothing: no such file\n");
    assertThat(platform.piping("check 9 --sensors n1 --rule none; solvers", "run", "-").code())
        .isOne();
  }

  @Test
  void aSyntaxErrorNamesItsLine() {
    assertThat(platform.piping("solvers\n\nsolve (a", "run", "-").err())
        .contains("line 3: Syntax error");
  }

  @Test
  void aResultIsPrintedOnceWhereverItsCommandStands(@TempDir Path folder) throws Exception {
    Function count =
        (session, arguments) ->
            new String(Process.Utils.current().in().readAllBytes()).lines().count();
    platform.processor.addCommand("test", count, "count");
    Path file = folder.resolve("out.json");
    String script =
        """
        twice = { solve $1 --names; solve $1 --names }
        twice a-b
        solve b-c --names && solve c-d --names
        solve a-b --json | count
        solve a-b --json > '%s'
        solve d-e --names &
        """
            .formatted(file);
    assertThat(platform.piping(script, "run", "-").out()).isEqualTo("a\na\nb\nc\n1\nd\n");
    assertThat(Files.readAllLines(file)).hasSize(1);
  }

  @Test
  void aBackgroundFailureIsTold() {
    assertThat(platform.piping("solve nothing &", "run", "-"))
        .isEqualTo(new Outcome(2, "", "pds: nothing: no such file\n"));
  }

  @Test
  void theShellLivesOnUntilExit() {
    Outcome outcome =
        platform.piping(
            "slove\nsolve $unset\n(solve a-b) colour\nf = {\nsolve a-b --names\n}\nf\nexit\nsolvers\n");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out()).isEqualTo("a\n");
    assertThat(outcome.err())
        .hasLineCount(3)
        .containsSubsequence("'solve'?", "not set", "no 'colour'");
  }

  @Test
  void ctrlCPrintsTheBestPlacementAndEndsTheScript() throws Exception {
    Outcome outcome =
        interrupted(
            () -> platform.piping("solve 2000 --solver endless\nsolvers", "run", "-"),
            platform.solving.waiting);
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(outcome.out())
        .contains("2,000 sensors", "1,980 more", "interrupted")
        .doesNotContain("Guarantee", "optimal");
    assertThat(outcome.err()).isEqualTo("pds: warning: It was slow.\n");
  }

  @Test
  void theShellStillSpeaksAfterACommandWroteWhileInterrupted() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    Function clumsy =
        (session, arguments) -> {
          Thread.currentThread().interrupt();
          Process.Utils.current().out().println("lost");
          Thread.interrupted();
          started.countDown();
          Thread.sleep(60_000);
          return null;
        };
    platform.processor.addCommand("test", clumsy, "clumsy");
    Outcome outcome =
        interrupted(() -> platform.piping("g = (load a-b)\nclumsy\nsolve $g --names\n"), started);
    assertThat(outcome.out()).endsWith("a\n");
    assertThat(outcome.err()).isEqualTo("pds: Interrupted.\n");
  }

  @Test
  void progressShowsOnATerminalAndIsWiped() throws Exception {
    platform.errIsTerminal = true;
    FutureTask<Outcome> run =
        new FutureTask<>(() -> platform.pds("solve", "4", "--solver", "endless"));
    Thread main = new Thread(run);
    main.start();
    while (platform.err.size() == 0) {
      Thread.sleep(20);
    }
    main.interrupt();
    assertThat(run.get().err())
        .contains("endless: best 4, bound 1, gap 75.0%")
        .endsWith(" \rpds: warning: It was slow.\n");
  }

  static Outcome interrupted(Callable<Outcome> call, CountDownLatch ready) throws Exception {
    FutureTask<Outcome> run = new FutureTask<>(call);
    Thread main = new Thread(run);
    main.start();
    ready.await();
    main.interrupt();
    return run.get();
  }
}
