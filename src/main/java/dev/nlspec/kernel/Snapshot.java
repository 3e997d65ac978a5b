package dev.nlspec.kernel;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.netlink.Conversation;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.NetlinkSocket;
import dev.nlspec.netlink.Registration;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a kernel shows of its generic netlink families.
 *
 * @param release as uname gives it; empty for a raw capture
 */
public record Snapshot(
    String release, KernelConfig config, SortedMap<String, KernelFamily> families) {
  private static final int MAX_MEBIBYTES = 64;

  /**
   * Asks the running kernel. It needs no privilege, changes nothing and loads no module.
   *
   * @param config its configuration, or null to look in the usual places
   */
  public static Snapshot live(@Nullable Path config) {
    try (Conversation kernel = new Conversation(NetlinkSocket.open(NetlinkSocket.GENERIC))) {
      SortedMap<String, KernelFamily> families = familiesOf(kernel);
      String release = System.getProperty("os.version");
      return new Snapshot(
          release,
          config == null ? KernelConfig.ofRunning(release) : KernelConfig.read(config),
          families);
    }
  }

  static SortedMap<String, KernelFamily> familiesOf(Conversation kernel) {
    Conversation.Answer list = kernel.dump(Registration.listRequest());
    if (!list.verdict().isSuccess()) {
      throw new Failure("the kernel refuses to list its netlink families: " + list.verdict());
    }
    SortedMap<String, KernelFamily> families = new TreeMap<>();
    for (Frame frame : list.frames()) {
      Registration family = Registration.of(frame);
      families.put(family.name(), PolicyDump.read(family, kernel.dump(family.policyRequest())));
    }
    return families;
  }

  /** Reads a snapshot or a raw capture. */
  public static Snapshot read(Path file) {
    byte[] bytes = InputFiles.readWhole(file, MAX_MEBIBYTES);
    return Capture.isCapture(bytes)
        ? new Snapshot("", KernelConfig.UNKNOWN, Capture.read(file.toString(), bytes))
        : SnapshotJson.read(file.toString(), bytes);
  }

  /** Returns this snapshot with the configuration of a file, if one is given. */
  public Snapshot withConfig(@Nullable Path file) {
    return file == null ? this : new Snapshot(release, KernelConfig.read(file), families);
  }

  public String json() {
    return SnapshotJson.write(this);
  }
}
