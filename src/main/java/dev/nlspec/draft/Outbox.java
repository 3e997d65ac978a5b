package dev.nlspec.draft;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.code.Globals;
import dev.nlspec.c.source.CType;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows the calls of the netlink library that build and send messages, for one trace. */
final class Outbox {
  /** The indexes of the arguments with which a function starts a message. */
  private record Starter(int family, int command) {}

  /** Stands for an argument that a function takes from the request instead. */
  private static final int FROM_REQUEST = -1;

  private static final Map<String, Starter> STARTERS =
      Map.of(
          "genlmsg_put", new Starter(3, 5),
          "genlmsg_put_reply", new Starter(2, 4),
          "genlmsg_iput", new Starter(FROM_REQUEST, FROM_REQUEST));

  /** The functions that send to a group, with the index of the argument that names it. */
  private static final Map<String, Integer> MULTICASTS =
      Map.of(
          "genlmsg_multicast", 3,
          "genlmsg_multicast_allns", 3,
          "genlmsg_multicast_netns", 4,
          "genlmsg_multicast_netns_filtered", 4,
          "genl_notify", 3);

  private static final Pattern PUT = Pattern.compile("(__)?nla_(put|reserve)(?!.*nohdr)(_.*)?");

  /**
   * A nest that is being filled.
   *
   * @param isCounted whether its id is only a counter
   * @param loops the loops that had begun before it
   */
  private record Nest(List<Id> ids, boolean isCounted, String variable, List<Trace.Scope> loops) {}

  /** A message that is being filled. */
  private record Open(Sent message, List<Nest> nests, List<Trace.Scope> loops) {}

  private final Code code;
  private final GenlFamily family;
  private final Nests nests;
  private final List<Trace.Scope> scopes;
  private final List<Sent> messages = new ArrayList<>();

  /** The first is for what a function adds to a message that its caller has started. */
  private final List<Open> open = new ArrayList<>();

  private boolean sendsUnknown;

  /** Takes the list in which the trace keeps the loops and switches that it is in. */
  Outbox(Code code, GenlFamily family, Nests nests, List<Trace.Scope> scopes) {
    this.code = code;
    this.family = family;
    this.nests = nests;
    this.scopes = scopes;
    open.add(new Open(new Sent(false, ""), new ArrayList<>(), List.of()));
  }

  /** Returns the family's messages. */
  List<Sent> messages() {
    return messages.stream().filter(message -> message.isOurs).toList();
  }

  /** Returns whether something went to one socket before a message of the family was started. */
  boolean sendsUnknown() {
    return sendsUnknown;
  }

  private Open top() {
    return open.get(open.size() - 1);
  }

  /** Returns what tells apart two visits of one function. */
  List<Object> state() {
    return List.of(top().message(), top().nests().stream().map(Nest::ids).toList(), isInLoop());
  }

  /** Runs the trace of a function, and ends the nests that it has left open on some path. */
  void within(boolean returnsNest, Runnable function) {
    List<Nest> stack = top().nests();
    int depth = stack.size();
    function.run();
    if (!returnsNest && stack.size() > depth) {
      stack.subList(depth, stack.size()).clear();
    }
  }

  /** Notes that the message goes to code which is not followed. */
  void escapes(String place) {
    if (top().nests().isEmpty()) {
      top().message().noteGap(place);
    }
  }

  /** Returns whether the call is one that builds or sends a message. */
  boolean take(Frame.Call call) {
    String name = call.name();
    if (STARTERS.containsKey(name)) {
      start(call, requireNonNull(STARTERS.get(name)));
    } else if (MULTICASTS.containsKey(name)) {
      Value group = call.value(requireNonNull(MULTICASTS.get(name)));
      deliver(Sent.Way.MULTICAST)
          .ifPresent(sent -> group.names().forEach(each -> sent.groups.add(each.text())));
    } else if (name.equals("genlmsg_reply") || name.matches("(ge)?nlmsg_unicast")) {
      boolean replies = name.endsWith("reply") || call.mentions("snd_portid"::equals);
      deliver(replies ? Sent.Way.REPLY : Sent.Way.UNICAST);
    } else if (name.startsWith("nla_nest_start")) {
      startNest(call);
    } else if (name.startsWith("nla_nest_end")) {
      endNest(call);
    } else if (name.contains("nla_") && PUT.matcher(name).matches()) {
      put(call);
    } else if (name.equals("nlmsg_put")) {
      push(new Sent(false, ""));
    } else if (name.equals("nlmsg_end") && open.size() > 1 && !top().message().isOurs) {
      open.remove(open.size() - 1);
    } else {
      return false;
    }
    return true;
  }

  private void push(Sent message) {
    messages.add(message);
    open.add(new Open(message, new ArrayList<>(), List.copyOf(scopes)));
  }

  private void start(Frame.Call call, Starter starter) {
    boolean ours = isOurs(call, call.argument(starter.family()));
    Sent last = top().message();
    // Two branches may start the same message in different ways.
    boolean same =
        ours
            && last.isOurs
            && last.attributes.isEmpty()
            && last.gap == null
            && isBeside(last, call);
    Sent message = same ? last : new Sent(ours, call.place(code));
    if (!same) {
      push(message);
    }
    Value command = call.value(starter.command());
    message.hasOwnCommand |=
        starter.command() == FROM_REQUEST || command.kind() == Value.Kind.OWN_COMMAND;
    message.commands.addAll(command.ids(Value.Kind.CONSTANT, code.blocks()));
  }

  /** Returns whether a call is in the {@code else} of the one that started the last message. */
  private boolean isBeside(Sent last, Frame.Call call) {
    return !last.place.equals(call.place(code))
        && call.frame().code().any(new Range(call.at() - 3, call.at()), "else"::equals);
  }

  /** A message is another family's only if the call names that one. */
  private boolean isOurs(Frame.Call call, Range argument) {
    SourceFile file = call.frame().file();
    if (argument.size() != 2 || !file.code().is(argument.start(), "&")) {
      return family.isNear(file);
    }
    return Globals.find(code.tree(), file, file.code().text(argument.start() + 1))
        .filter(family.variable()::equals)
        .isPresent();
  }

  /**
   * Notes how the last message leaves, and returns it. A reply ends all open messages, since
   * branches may each have started it.
   */
  private Optional<Sent> deliver(Sent.Way way) {
    sendsUnknown |= way != Sent.Way.MULTICAST && messages().isEmpty();
    if (messages.isEmpty()) {
      return Optional.empty();
    }
    Sent last = open.size() > 1 ? top().message() : messages.get(messages.size() - 1);
    last.ways.add(way);
    while (open.size() > 1) {
      open.remove(open.size() - 1).message().ways.add(way);
      if (way != Sent.Way.REPLY) {
        break;
      }
    }
    return Optional.of(last);
  }

  /** Takes the member of {@code nla->nla_type = ID}, by which code fills in a header itself. */
  void putByHand(Frame frame, int member) {
    CFile text = frame.code();
    CType pointer = code.typeOf(frame.file(), Range.of(member - 2));
    if (pointer != null
        && pointer.name().equals("struct nlattr")
        && text.any(frame.function().definition().body(), word -> word.startsWith("skb_put"))) {
      Value id = frame.valueOf(new Range(member + 2, text.statement(member).end()));
      add(id.ids(Value.Kind.CONSTANT, code.blocks()), code.place(frame.file(), text.line(member)));
    }
  }

  private List<Id> put(Frame.Call call) {
    List<Id> ids = call.value(1).ids(Value.Kind.CONSTANT, code.blocks());
    add(ids, call.place(code));
    Nest inner = innermost();
    Type element = Type.named(call.name().replaceAll("^nla_put_|_64bit$", ""));
    if (inner != null
        && !isInArrayElement()
        && element.isInteger()
        && ids.isEmpty()
        && isCounter(call)) {
      inner.ids().forEach(nest -> nests.holds(nest, element));
    }
    return ids;
  }

  /** Adds one attribute, which has any of some ids, to the innermost nest or to the message. */
  private void add(List<Id> ids, String place) {
    Nest inner = innermost();
    if (inner == null) {
      top().message().attributes.addAll(ids);
      if (ids.isEmpty()) {
        top().message().noteGap(place);
      }
    } else {
      boolean indexed = isInArrayElement();
      List<Nest> stack = top().nests();
      for (Id nest : (indexed ? stack.get(stack.size() - 2) : inner).ids()) {
        ids.forEach(id -> nests.sentIn(nest, id, indexed));
      }
    }
    if (ids.size() == 1 && isInLoop()) {
      nests.repeats(ids.get(0), place);
    }
  }

  private @Nullable Nest innermost() {
    List<Nest> stack = top().nests();
    return stack.isEmpty() ? null : stack.get(stack.size() - 1);
  }

  private boolean isInArrayElement() {
    Nest inner = innermost();
    return inner != null && inner.isCounted() && top().nests().size() > 1;
  }

  /**
   * Returns whether the innermost scope is a loop that began inside the open nest or message. A
   * switch in a loop does not count, since it most often sends each of its attributes once.
   */
  private boolean isInLoop() {
    Nest inner = innermost();
    Trace.Scope last = scopes.isEmpty() ? null : scopes.get(scopes.size() - 1);
    return last != null
        && last.isLoop()
        && !(inner == null ? top().loops() : inner.loops()).contains(last);
  }

  /** Returns whether the id is a number, or comes from a variable that the function counts up. */
  private static boolean isCounter(Frame.Call call) {
    CFile text = call.frame().code();
    Range id = call.argument(1);
    if (text.any(id, word -> word.equals("[") || word.equals("(") || Blocks.isConstant(word))) {
      return false;
    }
    String first = text.text(text.is(id.start(), "++") ? id.start() + 1 : id.start());
    return first.matches("\\d+")
        || text.find(first, call.frame().function().definition().body()).stream()
            .anyMatch(at -> text.is(at + 1, "++") || text.is(at - 1, "++"));
  }

  private void startNest(Frame.Call call) {
    List<Nest> stack = top().nests();
    List<Id> ids = new ArrayList<>();
    String variable = variable(call, call.destination());
    // Setting the variable again ends its old nest. After an else, the two are alternatives.
    if (!stack.isEmpty()
        && !call.destination().isEmpty()
        && stack.get(stack.size() - 1).variable().equals(variable)) {
      Nest old = stack.remove(stack.size() - 1);
      if (call.frame().code().is(call.at() - 3, "else")) {
        ids.addAll(old.ids());
      }
    }
    ids.addAll(put(call));
    stack.add(new Nest(ids, ids.isEmpty() && isCounter(call), variable, List.copyOf(scopes)));
  }

  private static String variable(Frame.Call call, String name) {
    return call.frame().function().definition().name() + " " + name;
  }

  private void endNest(Frame.Call call) {
    List<Nest> stack = top().nests();
    if (stack.isEmpty() || isOnWayOut(call)) {
      return;
    }
    int named =
        stack.stream().map(Nest::variable).toList().lastIndexOf(variable(call, call.lastWord(1)));
    boolean endedBefore =
        named < 0 && stack.get(stack.size() - 1).variable().startsWith(variable(call, ""));
    if (!endedBefore) {
      stack.subList(named < 0 ? stack.size() - 1 : named, stack.size()).clear();
    }
  }

  /** Returns whether a jump follows the call in a branch, so that the nest goes on below. */
  private static boolean isOnWayOut(Frame.Call call) {
    CFile text = call.frame().code();
    Range body = call.frame().function().definition().body();
    int after = text.next(call.at() + 1) + 1;
    return text.parent(call.at()) >= body.start()
        && List.of("return", "goto", "continue").contains(text.text(after))
        && text.find(call.lastWord(1), new Range(after, body.end())).stream()
            .anyMatch(at -> text.text(text.parent(at) - 1).startsWith("nla_nest_end"));
  }
}
