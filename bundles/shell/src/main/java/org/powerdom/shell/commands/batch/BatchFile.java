package org.powerdom.shell.commands.batch;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.formats.NetworkFiles;
import org.powerdom.formats.NetworkSink;
import org.powerdom.shell.commands.batch.BatchLine.Printed;
import org.powerdom.shell.invocation.Invocation;
import org.powerdom.shell.options.Input;
import org.powerdom.shell.options.InputFile;
import org.powerdom.shell.options.NetworkOptions;
import org.powerdom.shell.session.CommandException;
import org.powerdom.shell.session.OutOfMemory;

/** One FILE of a batch, as a job for each network in it and for each fault. */
record BatchFile(
    Invocation invocation, NetworkOptions options, String file, Function<Entry, BatchLine> solver)
    implements Pipeline.Feed<Printed> {

  /** A network as it was read, with its code if it has one. */
  record Entry(Input input, String code, List<String> warnings) {}

  @Override
  public void pour(Pipeline.Inlet<Printed> inlet) {
    Jobs jobs = new Jobs(inlet);
    try {
      NetworkFiles files = invocation.service(NetworkFiles.class);
      if (invocation.object(file).isPresent()) {
        jobs.solve(new Entry(options.given(invocation.object(file).get()), "", List.of()));
      } else if (InputFile.isPiped(file)) {
        files.readEach(invocation.in(), InputFile.name(file), options.readOptions(), jobs);
      } else {
        files.readEach(invocation.path(file), options.readOptions(), jobs);
      }
    } catch (InputException | CommandException e) {
      jobs.fail(0, OutOfMemory.behind(e).orElse(String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      jobs.fail(0, "the reader failed: " + e);
    }
  }

  private final class Jobs implements NetworkSink {
    private final Pipeline.Inlet<Printed> inlet;
    private long start = System.nanoTime();

    Jobs(Pipeline.Inlet<Printed> inlet) {
      this.inlet = inlet;
    }

    @Override
    public boolean accept(int line, String code, LoadedNetwork loaded) {
      Input input = Input.of(name(line), loaded, Duration.ofNanos(System.nanoTime() - start));
      return solve(new Entry(input, code, loaded.warnings()));
    }

    @Override
    public boolean reject(int line, InputException fault) {
      return fail(line, String.valueOf(fault.getMessage()));
    }

    boolean solve(Entry entry) {
      return add(entry.input().nodes() + entry.input().edges(), () -> solver.apply(entry));
    }

    boolean fail(int line, String error) {
      return add(0, () -> new BatchLine.Failed(name(line), error));
    }

    private boolean add(int size, Supplier<BatchLine> job) {
      boolean more =
          inlet.add(
              size,
              () -> {
                BatchLine line = job.get();
                return new Printed(line, invocation.render(line));
              });
      start = System.nanoTime();
      return more;
    }

    private String name(int line) {
      return line > 0 ? file + ":" + line : file;
    }
  }
}
