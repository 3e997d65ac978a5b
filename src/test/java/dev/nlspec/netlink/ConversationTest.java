package dev.nlspec.netlink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConversationTest {
  /** Plays back a script: datagrams, errors, and silence once it has run out. */
  private static final class Scripted implements Transport {
    private final Deque<Object> script;
    private int sent;

    Scripted(Object... script) {
      this.script = new ArrayDeque<>(List.of(script));
    }

    @Override
    public void send(byte[] datagram) {
      sent++;
    }

    @Override
    public Optional<ByteBuffer> receive(int milliseconds) {
      Object step = script.poll();
      if (step instanceof Integer errno) {
        throw new NetlinkException("scripted", errno);
      }
      return step instanceof byte[] bytes
          ? Optional.of(ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()))
          : Optional.empty();
    }

    @Override
    public void join(int group) {
      throw new AssertionError("a dump joins no group");
    }

    @Override
    public void close() {
      script.clear();
    }
  }

  private static byte[] data(int sequence, int flags) {
    return new Request(20, flags).bytes(sequence);
  }

  private static byte[] done(int sequence) {
    return new Request(3, 0).append(new byte[4]).bytes(sequence);
  }

  @Test
  void aDumpSpansReadsAndOutlastsSignalsInterruptionsAndLostMessages() {
    Scripted kernel =
        new Scripted(
            data(1, Frame.DUMP_INTERRUPTED),
            done(1),
            data(2, 0),
            Errno.ENOBUFS,
            done(2),
            "silence",
            data(3, 0),
            Errno.EINTR,
            data(9, 0),
            data(3, 0),
            done(3));
    assertThat(new Conversation(kernel).dump(Registration.listRequest()).frames()).hasSize(2);
    assertThat(kernel.sent).isEqualTo(3);
  }

  @Test
  void aTraceDescribesEachReadAndChangesNothing() {
    List<String> trace = new ArrayList<>();
    Transport traced = new TracedTransport(new Scripted(data(1, 2), done(1)), trace::add);
    assertThat(new Conversation(traced).dump(Registration.listRequest()).frames()).hasSize(1);
    assertThat(trace)
        .containsExactly(
            "received 16 bytes",
            "  type 20, flags 0x3, 16 bytes",
            "received 20 bytes",
            "  type 3, flags 0x1, 20 bytes");
  }

  @Test
  void silenceIsATimeOut() {
    assertThatThrownBy(
            () -> new Conversation(new Scripted(data(1, 0))).dump(Registration.listRequest()))
        .hasMessageContaining("did not answer");
  }

  @Test
  void aRefusalCarriesTheKernelsWords() {
    byte[] errno = ByteBuffer.allocate(20).order(ByteOrder.nativeOrder()).putInt(-22).array();
    byte[] refusal =
        new Request(Frame.ERROR, 0x300)
            .append(errno)
            .attribute(1, "too big\0".getBytes(UTF_8))
            .attribute(99, new byte[3])
            .bytes(1);
    assertThat(
            new Conversation(new Scripted((Object) refusal))
                .dump(Registration.listRequest())
                .verdict())
        .hasToString("EINVAL (22, invalid argument): too big");
  }
}
