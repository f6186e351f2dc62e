package org.powerdom.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One run of a process.
 *
 * @param lines its standard output
 * @param peakBytes the peak resident memory of its largest process; 0 where there is no /proc
 */
record Execution(int exitCode, List<String> lines, double seconds, long peakBytes) {
  private static final long POLL_MILLIS = 20;

  /** Runs a command, and ends it if it passes the limit. */
  static Execution of(List<String> command, double limitSeconds)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("powerdom-benchmark", ".txt");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(Redirect.INHERIT)
              .start();
      process.getOutputStream().close();
      long peak = 0;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        List<ProcessHandle> all =
            Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
        peak = all.stream().mapToLong(one -> peakBytes(one.pid())).reduce(peak, Math::max);
        if ((System.nanoTime() - start) / 1e9 > limitSeconds) {
          all.forEach(ProcessHandle::destroyForcibly);
        }
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      List<String> lines = new String(Files.readAllBytes(output), UTF_8).lines().toList();
      return new Execution(process.exitValue(), lines, seconds, peak);
    } finally {
      Files.delete(output);
    }
  }

  /** The most memory that this process has had resident, or 0 if that cannot be read. */
  static long peakBytes(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
