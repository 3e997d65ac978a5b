package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.kernel.PolicyDump;
import dev.nlspec.model.Family;
import dev.nlspec.netlink.Conversation;
import dev.nlspec.netlink.Errno;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.NetlinkException;
import dev.nlspec.netlink.NetlinkSocket;
import dev.nlspec.netlink.Registration;
import dev.nlspec.netlink.Request;
import dev.nlspec.netlink.Transport;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A socket to one family of the running kernel. */
final class Channel implements AutoCloseable {
  private final Family family;
  private final Conversation conversation;
  private final @Nullable Registration registration;

  /** Connects; a generic family is asked for by name, which may load its module. */
  Channel(Family family, IntFunction<Transport> sockets) {
    BigInteger protocol =
        family.isRaw() ? family.protocolNumber() : BigInteger.valueOf(NetlinkSocket.GENERIC);
    if (protocol == null || protocol.bitLength() >= Integer.SIZE) {
      throw Failure.at(
          family.source().valueSpan("protonum"), "a netlink-raw family needs a usable 'protonum'");
    }
    this.family = family;
    this.conversation = new Conversation(sockets.apply(protocol.intValue()));
    try {
      this.registration = family.isRaw() ? null : lookUp(conversation, family.name());
    } catch (Failure | NetlinkException e) {
      conversation.close();
      throw e;
    }
  }

  private static Registration lookUp(Conversation kernel, String name) {
    Conversation.Answer answer = kernel.dump(Registration.nameRequest(name));
    if (answer.frames().isEmpty()) {
      throw new Failure(
          answer.verdict().errno() == Errno.ENOENT
              ? "the kernel has no family " + quote(name)
              : "the kernel refuses to look up family " + quote(name) + ": " + answer.verdict());
    }
    return Registration.of(answer.frames().get(0));
  }

  Conversation conversation() {
    return conversation;
  }

  /** Returns the operations and policies that the kernel has for a generic family. */
  KernelFamily policies() {
    Registration own = requireNonNull(registration);
    Conversation.Answer answer = conversation.dump(own.policyRequest());
    if (!answer.verdict().isSuccess() && answer.verdict().errno() != Errno.ENODATA) {
      throw new Failure(
          "the kernel refuses to show the policies of "
              + quote(family.name())
              + ": "
              + answer.verdict());
    }
    return PolicyDump.read(own, answer);
  }

  Request start(Call call) {
    return call.start(family, registration == null ? 0 : registration.id());
  }

  void join(String name) {
    Map<String, Integer> groups =
        new TreeMap<>(registration == null ? Map.of() : registration.groups());
    family.groups().stream()
        .filter(group -> family.isRaw() && group.value() != null)
        .forEach(group -> groups.put(group.name(), requireNonNull(group.value()).intValue()));
    Integer id = groups.get(name);
    if (id == null) {
      throw new Failure(
          "group " + Spelling.notIn(name, "family " + quote(family.name()), groups.keySet()));
    }
    conversation.join(id);
  }

  /** Returns a message's id in the spec's terms. */
  long idOf(Frame frame) {
    return family.isRaw() ? frame.type() : frame.command();
  }

  /** Returns what follows a message's netlink headers. */
  ByteBuffer bodyOf(Frame frame) {
    ByteBuffer payload = frame.payload();
    int start = Math.min(payload.limit(), family.isRaw() ? 0 : Frame.GENERIC_HEADER_BYTES);
    return payload.slice(start, payload.limit() - start).order(payload.order());
  }

  @Override
  public void close() {
    conversation.close();
  }
}
