package dev.nlspec.kernel;

import static dev.nlspec.testing.Wire.attribute;
import static dev.nlspec.testing.Wire.frame;
import static dev.nlspec.testing.Wire.join;
import static dev.nlspec.testing.Wire.number;
import static dev.nlspec.testing.Wire.text;
import static dev.nlspec.testing.Wire.u32;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Failure;
import dev.nlspec.testing.Seeds;
import java.util.List;

/** Fuzzes captures and snapshots. What is accepted must survive being written and read again. */
public final class SnapshotFuzzer {
  private static final int CONTROLLER = 16;
  private static final int ERROR = 2;
  private static final int DONE = 3;

  private SnapshotFuzzer() {}

  public static void fuzzerInitialize() {
    byte[] id = join(u32(1), number(1, 20));
    byte[] family =
        join(
            id,
            text(2, "demo"),
            number(3, 1),
            number(4, 0),
            number(5, 8),
            attribute(6, attribute(1, number(1, 1), number(2, 15))),
            attribute(7, attribute(1, text(1, "events"), number(2, 5))));
    byte[] list = join(frame(CONTROLLER, 2, 1, family), frame(DONE, 2, 1, u32(0)));
    byte[] policy =
        attribute(
            8, attribute(0, attribute(1, number(1, 4), number(4, 1), number(5, 9), number(8, 0))));
    byte[] operation = attribute(9, attribute(1, number(1, 0), number(2, 0)));
    byte[] whole =
        join(list, frame(CONTROLLER, 2, 2, id, operation, policy), frame(DONE, 2, 2, u32(0)));
    byte[] refused = join(list, frame(ERROR, 0x300, 2, u32(-61), new byte[16], text(1, "none")));
    Seeds.plant(SnapshotFuzzer.class, List.of(whole, refused, read(whole).json().getBytes(UTF_8)));
  }

  private static Snapshot read(byte[] input) {
    return input.length > 0 && input[0] == '{'
        ? SnapshotJson.read("input", input)
        : new Snapshot("", KernelConfig.UNKNOWN, Capture.read("input", input));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    String json;
    try {
      json = read(input).json();
    } catch (Failure refusal) {
      assertThat(refusal.getMessage()).startsWith("input");
      return;
    }
    assertThat(read(json.getBytes(UTF_8)).json()).isEqualTo(json);
  }
}
