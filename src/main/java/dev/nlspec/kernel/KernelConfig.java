package dev.nlspec.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.model.ConfigOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * The switches of a kernel's configuration; numbers and strings are not kept.
 *
 * @param options y, m or n for each name without CONFIG_
 * @param complete whether this is a whole configuration, in which an option that is absent is off
 */
public record KernelConfig(SortedMap<String, String> options, boolean complete) {
  static final KernelConfig UNKNOWN = new KernelConfig(Collections.emptySortedMap(), false);

  private static final int MAX_MEBIBYTES = 16;
  private static final Pattern LINE =
      Pattern.compile("(?m)^(?:CONFIG_(\\w+)=([ymn])|# CONFIG_(\\w+) is not set)\\s*?$");

  /** Reads a configuration, plain or in gzip. */
  public static KernelConfig read(Path file) {
    byte[] bytes = InputFiles.readWhole(file, MAX_MEBIBYTES);
    if (isGzip(bytes)) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        bytes = in.readNBytes(MAX_MEBIBYTES << 20);
      } catch (IOException e) {
        throw Failure.of("unpack", file, e);
      }
    }
    String text = new String(bytes, ISO_8859_1);
    SortedMap<String, String> options = new TreeMap<>();
    LINE.matcher(text)
        .results()
        .forEach(
            line ->
                options.put(
                    ConfigOptions.name(requireNonNullElse(line.group(1), line.group(3))),
                    requireNonNullElse(line.group(2), "n")));
    if (options.isEmpty()) {
      throw new Failure(file + ": not a kernel configuration: no line sets a CONFIG_ option");
    }
    boolean complete = Pattern.compile("(?m)^# Linux.* Kernel Configuration").matcher(text).find();
    if (complete) {
      options.values().removeIf("n"::equals);
    }
    return new KernelConfig(options, complete);
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length >= Short.BYTES
        && ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getChar()
            == GZIPInputStream.GZIP_MAGIC;
  }

  /** Returns the running kernel's configuration, if it is in one of the usual places. */
  static KernelConfig ofRunning(String release) {
    return Stream.of(Path.of("/proc/config.gz"), Path.of("/boot/config-" + release))
        .filter(Files::isReadable)
        .findFirst()
        .map(KernelConfig::read)
        .orElse(UNKNOWN);
  }

  /** Returns y, m or n for a {@code config-cond}, or nothing if that is unknown. */
  public Optional<String> valueOf(String condition) {
    return Optional.ofNullable(
        options.getOrDefault(ConfigOptions.name(condition), complete ? "n" : null));
  }
}
