package dev.nlspec.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.TestFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
  private static byte[] capture() {
    return InputFiles.readWhole(Needs.shared("kernels/linux-6.18.nlctrl"), 1);
  }

  @Test
  void aCaptureThatIsCutAnywhereIsRefusedByName() {
    byte[] whole = capture();
    for (int length = 0; length < whole.length; length += length < 2000 ? 1 : 28) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Capture.read("cut", cut))
          .isInstanceOf(Failure.class)
          .hasMessageStartingWith("cut: neither");
    }
  }

  @Test
  void aCorruptCaptureIsRefusedOrReadAndNeverCrashes() {
    Family netdev = Spec.load(Needs.corpus("7.3").resolve("netdev.yaml")).family();
    Random random = new Random(6);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = capture();
      random
          .ints(1 + random.nextInt(4), 0, bytes.length)
          .forEach(at -> bytes[at] ^= (byte) (1 + at % 255));
      try {
        Snapshot snapshot = new Snapshot("", KernelConfig.UNKNOWN, Capture.read("bad", bytes));
        Drift.of(netdev, snapshot, false);
      } catch (Failure e) {
        assertThat(e).hasMessageStartingWith("bad: ");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aSnapshotIsReadHoweverAnEditorSavedIt(String encoding, @TempDir Path folder) {
    Snapshot snapshot = Snapshot.read(Needs.shared("kernels/linux-6.18.nlctrl"));
    byte[] saved =
        ("\uFEFF" + snapshot.json().replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
    assertThat(Snapshot.read(TestFiles.write(folder.resolve("k.json"), saved))).isEqualTo(snapshot);
  }

  @Test
  void aSnapshotHoldsAllThatTheCaptureDoes() {
    Snapshot snapshot =
        Snapshot.read(Needs.shared("kernels/linux-7.3.nlctrl"))
            .withConfig(Needs.shared("kernels/linux-7.3.config"));
    assertThat(SnapshotJson.read("s", snapshot.json().getBytes(UTF_8))).isEqualTo(snapshot);
    assertThatThrownBy(
            () ->
                SnapshotJson.read(
                    "s",
                    snapshot
                        .json()
                        .replace("\"headerSize\": 4", "\"headerSize\": \"4\"")
                        .getBytes(UTF_8)))
        .hasMessageContaining("/families/")
        .hasMessageContaining("/headerSize' must be a whole number");
  }
}
