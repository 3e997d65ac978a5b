package dev.nlspec.io;

import dev.nlspec.finding.Phrases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a program may use before it is stopped. Internal.
 *
 * @param outputMebibytes of each of its two streams
 * @param memoryMebibytes of any one of its processes; it counts only where /proc tells it
 */
public record Allowance(int seconds, int outputMebibytes, int memoryMebibytes) {
  /** Returns which limit a running program is past, in words that follow its name, or null. */
  @Nullable String excessOf(Process process, Duration running) {
    if (running.toSeconds() >= seconds) {
      return "did not finish in " + Phrases.count(seconds, "second");
    }
    return process.descendants().anyMatch(this::isTooLarge) || isTooLarge(process.toHandle())
        ? "took more than the limit of " + memoryMebibytes + " MiB of memory"
        : null;
  }

  private boolean isTooLarge(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .anyMatch(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10 > memoryMebibytes);
    } catch (IOException gone) {
      return false;
    }
  }
}
