package dev.nlspec.draft;

import dev.nlspec.c.code.Globals;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a function and those that it calls, in the order of the text, and notes the
 * attributes that are looked up and the messages that are built. It takes every branch, except the
 * cases of a switch on a command that it knows.
 */
final class Trace {
  /** How deep calls are followed, and how many tokens are walked, before a gap is noted. */
  private static final int DEEPEST = 10;

  private static final int MOST_TOKENS = 1_000_000;
  private static final Pattern LIBRARY =
      Pattern.compile("_*(nla|nlmsg|genl|genlmsg|netlink|NL|GENL|NLA)_.*");

  /** Macros that loop, and functions that run a callback for each member of a collection. */
  private static final Pattern FOR_EACH =
      Pattern.compile(".*for_?each.*", Pattern.CASE_INSENSITIVE);

  private static final Set<String> REQUEST_TYPES =
      Set.of("struct genl_info", "struct netlink_callback", "struct nlattr");

  /**
   * A loop, a switch, or a block that ends with a jump.
   *
   * @param serial tells apart two visits of one loop
   * @param subject for a switch on an attribute's type, the variable that points to it
   * @param before what that variable stood for when the switch began
   */
  record Scope(int serial, int end, boolean isLoop, String subject, Value before) {}

  private final Code code;
  private final GenlFamily family;
  private final List<Scope> scopes = new ArrayList<>();
  private final Outbox outbox;
  private final LookUps lookUps;
  private final @Nullable Id command;
  private final List<Defined> stack = new ArrayList<>();
  private final Set<List<Object>> visited = new HashSet<>();
  private @Nullable String gap;
  private int tokens;
  private int opened;

  /** Takes the command of the request, if the trace is that of a handler. */
  Trace(Code code, GenlFamily family, Nests nests, @Nullable Id command) {
    this.code = code;
    this.family = family;
    this.command = command;
    this.lookUps = new LookUps(code, nests);
    this.outbox = new Outbox(code, family, nests, scopes);
  }

  LookUps lookUps() {
    return lookUps;
  }

  List<Sent> messages() {
    return outbox.messages();
  }

  /** Returns whether it sends one socket a message whose start was not seen. */
  boolean sendsUnknown() {
    return outbox.sendsUnknown();
  }

  /** Returns the first place where the request goes to code that is not followed. */
  @Nullable String gap() {
    return gap;
  }

  void noteGap(String place) {
    gap = gap == null ? place : gap;
  }

  void run(Defined function) {
    enter(function, new HashMap<>());
  }

  private void enter(Defined function, Map<String, Value> variables) {
    if (stack.contains(function)
        || !visited.add(List.of(function, Map.copyOf(variables), outbox.state()))) {
      return;
    }
    tokens += function.definition().body().size();
    if (stack.size() >= DEEPEST || tokens > MOST_TOKENS) {
      if (function.code().any(function.definition().body(), word -> word.startsWith("nla_"))) {
        noteGap(code.place(function));
        outbox.escapes(code.place(function));
      }
      return;
    }
    stack.add(function);
    outbox.within(
        function.code().any(function.definition().head(), "nlattr"::equals)
            || function.definition().kind() == CDefinition.Kind.MACRO,
        () -> walk(new Frame(function, variables)));
    stack.remove(stack.size() - 1);
  }

  private void walk(Frame frame) {
    CFile text = frame.code();
    Range body = frame.function().definition().body();
    int outer = scopes.size();
    Map<Integer, Integer> skips = new HashMap<>();
    for (int at = body.start(); at < body.end(); at = past(skips, at + 1)) {
      while (scopes.size() > outer && scopes.get(scopes.size() - 1).end() <= at) {
        scopes.remove(scopes.size() - 1);
      }
      if (text.is(at, Tokens.DIRECTIVE)) {
        at = text.next(at) - 1;
      } else if (text.is(at, "[")) {
        lookUps.index(frame, at);
        dispatch(frame, at);
      } else if (text.is(at, "{")
          && Jumps.leaves(text, at)
          && !text.is(text.partner(at - 1) - 1, "switch")) {
        // A loop that searches runs such a block once.
        scopes.add(new Scope(opened++, text.partner(at), false, "", Value.UNKNOWN));
      } else if (text.is(at, "case")) {
        label(frame, at);
      } else if (text.isIdentifier(at) && text.is(at + 1, "(")) {
        call(frame.callAt(at));
        skipOtherCases(frame, at, skips);
      } else if (text.is(at, "nla_type") && text.is(at - 1, "->") && text.is(at + 1, "=")) {
        outbox.putByHand(frame, at);
      } else if (text.is(at + 1, "=") && !Frame.isMember(text, at) && text.isIdentifier(at)) {
        assign(frame, at);
      } else if (text.is(at, "++")) {
        // A counter that starts at one id goes on to others.
        frame
            .variables()
            .replace(text.text(text.isIdentifier(at + 1) ? at + 1 : at - 1), Value.UNKNOWN);
      }
    }
    scopes.subList(outer, scopes.size()).clear();
  }

  /** Returns the next token to walk. The map leads from the start of a skipped range to its end. */
  private static int past(Map<Integer, Integer> skips, int token) {
    int at = token;
    while (skips.containsKey(at)) {
      at = skips.remove(at);
    }
    return at;
  }

  /** Returns the one constant that an expression is for sure: the command, or an argument. */
  private @Nullable Id known(Frame frame, Range expression) {
    Value value = frame.valueOf(expression);
    if (value.kind() == Value.Kind.OWN_COMMAND) {
      return command;
    }
    String name = frame.code().identifier(expression);
    List<Id> ids =
        frame.function().definition().parameters().contains(name) && value.names().size() == 1
            ? value.ids(Value.Kind.CONSTANT, code.blocks())
            : List.of();
    return ids.isEmpty() ? null : ids.get(0);
  }

  private void skipOtherCases(Frame frame, int keyword, Map<Integer, Integer> skips) {
    CFile text = frame.code();
    int open = text.next(keyword + 1);
    Id id =
        text.is(keyword, "switch") && text.is(open, "{")
            ? known(frame, text.inside(keyword + 1))
            : null;
    if (id != null) {
      Range body = text.inside(open);
      Range taken =
          Jumps.caseOf(
              text,
              body,
              label -> code.blocks().id(frame.file(), label).filter(id::equals).isPresent());
      skips.put(taken.end(), body.end());
      skips.put(body.start(), taken.start());
    }
  }

  /** Takes the bracket of {@code table[command](...)}. */
  private void dispatch(Frame frame, int open) {
    CFile text = frame.code();
    if (!text.is(text.next(open), "(")) {
      return;
    }
    Id id = known(frame, text.inside(open));
    Defined table = Globals.find(code.tree(), frame.file(), text.text(open - 1)).orElse(null);
    List<Defined> found =
        id == null || table == null
            ? List.of()
            : table.code().find(id.symbol(), table.definition().body()).stream()
                .flatMap(at -> code.callees(table.file(), table.code().text(at + 3)).stream())
                .toList();
    found.forEach(this::run);
    if (found.isEmpty()) {
      String place = code.place(frame.file(), text.line(open));
      noteGap(place);
      outbox.escapes(place);
    }
  }

  /** Branches may give a variable several constants, but it points to one attribute at a time. */
  private static void assign(Frame frame, int name) {
    CFile text = frame.code();
    int end = name + 2;
    while (end < text.size() && !List.of(";", ",", ")", "}", "\n").contains(text.text(end))) {
      end = text.next(end);
    }
    Value value = frame.valueOf(new Range(name + 2, end));
    if (value.kind() == Value.Kind.CONSTANT) {
      if (Blocks.isConstant(value.names().get(0).text())) {
        frame.variables().merge(text.text(name), value, Value::or);
      }
    } else {
      frame.variables().put(text.text(name), value);
    }
  }

  private void label(Frame frame, int at) {
    Scope scope = scopes.isEmpty() ? null : scopes.get(scopes.size() - 1);
    if (scope == null || scope.subject().isEmpty()) {
      return;
    }
    lookUps.pick(frame, scope.subject(), scope.before(), frame.valueOf(Range.of(at + 1)));
  }

  /** A macro that loops has a statement after it, and a function with a callback has none. */
  private static boolean isLoop(Frame.Call call) {
    CFile text = call.frame().code();
    int after = text.next(call.at() + 1);
    return (call.name().matches("for|while") || FOR_EACH.matcher(call.name()).matches())
        && (text.is(after, "{") || text.isIdentifier(after));
  }

  private void call(Frame.Call call) {
    String name = call.name();
    if (name.equals("switch")) {
      Frame frame = call.frame();
      String subject =
          frame.code().is(call.at() + 2, "nla_type") ? frame.code().text(call.at() + 4) : "";
      open(call, false, subject, frame.variables().getOrDefault(subject, Value.UNKNOWN));
    } else if (name.equals("nla_type")) {
      lookUps.compareType(call);
    } else if (isLoop(call)) {
      open(call, true, "", Value.UNKNOWN);
      lookUps.iterate(call);
    } else if (Frame.isMember(call.frame().code(), call.at())
        || call.frame().variables().containsKey(name)) {
      escape(call);
    } else if (!CFile.isKeyword(name)
        && (isOwn(call) || (!outbox.take(call) && !lookUps.take(call)))) {
      follow(call);
    }
  }

  /** A family may name a helper of its own like those of the library. */
  private boolean isOwn(Frame.Call call) {
    return call.name().contains("nla_put")
        && code.callees(call.frame().file(), call.name()).stream()
            .anyMatch(callee -> callee.file().equals(call.frame().file()));
  }

  private void open(Frame.Call head, boolean isLoop, String subject, Value before) {
    CFile text = head.frame().code();
    int end = text.statement(text.next(head.at() + 1)).end();
    scopes.add(new Scope(opened++, end, isLoop, subject, before));
  }

  /** Notes a call through a pointer, if it gets the request or the message. */
  private void escape(Frame.Call call) {
    if (passes(call, REQUEST_TYPES::contains)) {
      noteGap(call.place(code));
    }
    if (passes(call, "struct sk_buff"::equals)) {
      outbox.escapes(call.place(code));
    }
  }

  private boolean passes(Frame.Call call, Predicate<String> wanted) {
    return call.arguments().stream()
        .map(argument -> code.typeOf(call.frame().file(), argument))
        .anyMatch(type -> type != null && wanted.test(type.name()));
  }

  private void follow(Frame.Call call) {
    SourceFile file = call.frame().file();
    for (Defined callee : code.callees(file, call.name())) {
      List<String> parameters = callee.definition().parameters();
      if (isWorthFollowing(call, callee)) {
        Map<String, Value> variables = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
          variables.put(parameters.get(i), call.value(i));
        }
        enter(callee, variables);
      }
    }
    followCallbacks(call);
  }

  /** A function that is handed over is taken to be called. */
  private void followCallbacks(Frame.Call call) {
    SourceFile file = call.frame().file();
    int outer = scopes.size();
    if (FOR_EACH.matcher(call.name()).matches()) {
      scopes.add(new Scope(opened++, call.at(), true, "", Value.UNKNOWN));
    }
    for (Range argument : call.arguments()) {
      int start = argument.start() + (file.code().is(argument.start(), "&") ? 1 : 0);
      String name = file.code().identifier(new Range(start, argument.end()));
      if (name.contains("_") && !call.frame().variables().containsKey(name)) {
        code.callees(file, name).stream()
            .filter(callback -> callback.definition().kind() == CDefinition.Kind.FUNCTION)
            .filter(callback -> family.isNear(callback.file()))
            .forEach(this::run);
      }
    }
    scopes.subList(outer, scopes.size()).clear();
  }

  /** Code in other folders counts only if it gets the request or a buffer. */
  private boolean isWorthFollowing(Frame.Call call, Defined callee) {
    return family.isNear(callee.file())
        || (!LIBRARY.matcher(call.name()).matches()
            && passes(call, type -> REQUEST_TYPES.contains(type) || type.equals("struct sk_buff")));
  }
}
