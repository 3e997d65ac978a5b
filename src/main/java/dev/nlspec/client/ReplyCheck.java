package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.netlink.NetlinkException;
import dev.nlspec.netlink.NetlinkSocket;
import dev.nlspec.netlink.Request;
import dev.nlspec.netlink.Verdict;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs a family's dumps without input, never a do, and compares the replies with the spec. */
public final class ReplyCheck {
  private static final BigInteger NETLINK_ROUTE = BigInteger.ZERO;

  // RTNL_KIND_MASK and RTNL_KIND_GET.
  private static final int KIND_MASK = 0x3;
  private static final int KIND_GET = 2;

  private final Family family;
  private final Map<String, Finding> findings = new HashMap<>();
  private final Set<Attribute> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final MessageDecoder decoder;
  private int dumps;
  private long replies;

  ReplyCheck(Family family) {
    this.family = family;
    this.decoder =
        new MessageDecoder(family, false, this::note, attribute -> seen.add(attribute.origin()));
  }

  /** Runs the dumps that are named, or with none named, all that are safe. */
  public static ReplyCheck of(Family family, Collection<String> named) {
    ReplyCheck check = new ReplyCheck(family);
    check.run(named);
    return check;
  }

  private void run(Collection<String> named) {
    List<Operation> chosen =
        family.operations().stream()
            .filter(
                operation ->
                    operation.isCall()
                        && operation.mode(true) != null
                        && (named.isEmpty() || named.contains(operation.name())))
            .toList();
    if (chosen.isEmpty()) {
      return;
    }
    try (Channel channel = new Channel(family, NetlinkSocket::open)) {
      for (Operation operation : chosen) {
        if (isNoQuery(operation)) {
          skip(
              operation, "its id is not that of a query, so the kernel would take it for a change");
        } else if (named.isEmpty() && changesState(operation.name())) {
          skip(operation, "by its name it changes state; --op runs it anyway");
        } else {
          dump(channel, operation);
        }
      }
    } catch (Failure | NetlinkException e) {
      add(
          "",
          ReplyFaults.SKIPPED.at(
              family.source().head(),
              "the replies of "
                  + quote(family.name())
                  + " are not all checked: "
                  + e.getMessage()));
    }
  }

  /**
   * In rtnetlink the two low bits of a type say new, delete, get or set, and the flags of a dump
   * mean something else to the others.
   */
  private boolean isNoQuery(Operation operation) {
    return family.isRaw()
        && NETLINK_ROUTE.equals(family.protocolNumber())
        && (requireNonNull(operation.requestId()) & KIND_MASK) != KIND_GET;
  }

  /** Classic netlink may run a request as a do in spite of the flags of a dump. */
  private boolean changesState(String name) {
    return name.matches("(?is).*(reset|flush|clear|zero).*")
        || (family.isRaw() && name.matches("(?is)(new|add|set|del|destroy).*"));
  }

  private void skip(Operation operation, String why) {
    add(
        "",
        ReplyFaults.SKIPPED.at(
            operation.span(),
            "the dump of " + quote(operation.name()) + " is not checked: " + why));
  }

  private void dump(Channel channel, Operation operation) {
    Call call = new Call(operation, true, Json.object(), 0);
    Request request = channel.start(call);
    MessageEncoder encoder = call.encode(family, request);
    Verdict verdict =
        channel
            .conversation()
            .exchange(
                request, frame -> reply(operation, channel.idOf(frame), channel.bodyOf(frame)))
            .verdict();
    if (verdict.isSuccess()) {
      dumps++;
    } else {
      skip(operation, "the kernel refuses it with " + encoder.explain(verdict));
    }
  }

  /** Checks one reply to a dump. */
  void reply(Operation operation, long id, ByteBuffer body) {
    replies++;
    Mode mode = requireNonNull(operation.mode(true));
    Message reply = mode.reply();
    if (reply != null && reply.id() != null && reply.id() != id) {
      add(
          "",
          ReplyFaults.ID.at(
              reply.source().has("value")
                  ? reply.source().valueSpan("value")
                  : mode.source().keySpan("reply"),
              "the dump of "
                  + quote(operation.name())
                  + " is answered with id "
                  + id
                  + ", and the spec says "
                  + reply.id()));
    }
    ObjectNode message = decoder.message(operation, body);
    AttributeSet set = family.setOf(operation);
    Struct header = family.struct(operation.fixedHeader());
    Set<String> listed =
        reply == null
            ? Set.of()
            : reply.attributes().stream().map(Scalar::text).collect(Collectors.toSet());
    message
        .fieldNames()
        .forEachRemaining(
            name -> {
              Attribute attribute = set == null ? null : set.attributes().get(name);
              if (attribute != null
                  && !listed.contains(name)
                  && (header == null || header.members().get(name) == null)) {
                note(
                    new Oddity(
                        Oddity.Kind.UNLISTED,
                        attribute,
                        "the kernel sends "
                            + quote(name)
                            + " in the dump of "
                            + quote(operation.name())
                            + ", whose reply does not list it",
                        false));
              }
            });
  }

  /** An element has one finding of each kind, but one for each id or format that it lacks. */
  private void note(Oddity oddity) {
    boolean each =
        oddity.element() instanceof AttributeSet || oddity.kind() == Oddity.Kind.UNKNOWN_FORMAT;
    add(each ? oddity.message() : "", ReplyFaults.of(oddity));
  }

  /** Of findings with the same rule, place and distinction, the gravest stays. */
  private void add(String distinction, Finding finding) {
    findings.merge(
        finding.rule() + " " + finding.span().start() + distinction,
        finding,
        (first, next) -> next.severity().compareTo(first.severity()) > 0 ? next : first);
  }

  public List<Finding> findings() {
    return Finding.inOrder(findings.values());
  }

  /** Returns how much was seen, in words. */
  public String coverage() {
    long all =
        family.sets().stream()
            .filter(set -> !set.isSubset())
            .flatMap(set -> set.attributes().stream())
            .filter(attribute -> !attribute.type().isFiller())
            .count();
    return "saw "
        + seen.size()
        + " of "
        + count(all, "attribute")
        + " in "
        + count(replies, "reply")
        + " to "
        + count(dumps, "dump");
  }
}
