package dev.nlspec.draft;

import dev.nlspec.c.code.Globals;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Follows the code that looks for attributes and parses nests, for one trace. */
final class LookUps {
  private final Code code;
  private final Nests nests;
  private final Set<Id> reads = new LinkedHashSet<>();
  private final Set<Id> topReads = new LinkedHashSet<>();

  LookUps(Code code, Nests nests) {
    this.code = code;
    this.nests = nests;
  }

  /** Returns the constants that are used as indexes or as an attribute's type. */
  Set<Id> all() {
    return reads;
  }

  /** Returns those that index the request's own table. */
  Set<Id> atTop() {
    return topReads;
  }

  private List<Id> constants(Value value) {
    return value.ids(Value.Kind.CONSTANT, code.blocks());
  }

  /** Takes the bracket of an index. */
  void index(Frame frame, int open) {
    CFile text = frame.code();
    // A declaration has a maximum for its size, and a designator or a store is no look-up.
    if (text.inside(open).size() == 1
        && !text.is(text.next(open), "=")
        && !text.is(open - 3, "nlattr")) {
      List<Id> ids = constants(frame.valueOf(text.inside(open)));
      reads.addAll(ids);
      if (text.is(open - 1, "attrs") && Frame.isMember(text, open - 1)) {
        topReads.addAll(ids);
      }
    }
  }

  /** Takes {@code nla_type(a) == ID}, in a loop over a list whose members all have that id. */
  void compareType(Frame.Call call) {
    Frame frame = call.frame();
    int after = frame.code().next(call.at() + 1);
    if (frame.code().is(after, "==") || frame.code().is(after, "!=")) {
      Value type = frame.valueOf(Range.of(after + 1));
      Value before = call.value(0);
      if (before.kind() == Value.Kind.ELEMENT && frame.code().is(after, "!=")) {
        constants(type).forEach(id -> nests.repeats(id, call.place(code)));
      }
      pick(frame, call.lastWord(0), before, type);
    }
  }

  /** Notes that the code goes on with a variable that points to an attribute of some type. */
  void pick(Frame frame, String variable, Value before, Value type) {
    for (Id id : constants(type)) {
      reads.add(id);
      for (Id nest : before.ids(Value.Kind.ELEMENT, code.blocks())) {
        nests.parsedAs(nest, id.block(), false);
      }
    }
    frame.variables().put(variable, type.as(Value.Kind.CONSTANT, Value.Kind.ATTRIBUTE));
  }

  /** Takes the loops of the library over attributes. */
  void iterate(Frame.Call call) {
    if (!call.name().startsWith("nl")) {
      return;
    }
    Value each = call.value(1).as(Value.Kind.ATTRIBUTE, Value.Kind.ELEMENT);
    if (call.name().endsWith("_type")) {
      each = call.value(1).as(Value.Kind.CONSTANT, Value.Kind.ATTRIBUTE);
      for (Id id : constants(call.value(1))) {
        reads.add(id);
        nests.repeats(id, call.place(code));
        for (Id nest : call.value(2).ids(Value.Kind.ATTRIBUTE, code.blocks())) {
          nests.parsedAs(nest, id.block(), false);
        }
      }
    }
    call.frame().variables().put(call.lastWord(0), each);
  }

  /** Returns whether the call is one that looks for attributes. */
  boolean take(Frame.Call call) {
    String name = call.name();
    if (name.endsWith("NL_REQ_ATTR_CHECK") || name.matches("nla_find.*|nlmsg_find_attr")) {
      reads.addAll(constants(call.value(call.arguments().size() - 1)));
      return true;
    }
    if (!name.startsWith("nla_parse")) {
      return false;
    }
    SourceFile file = call.frame().file();
    // The arguments: table, maximum, nest (or its data and length), policy.
    int policyArgument = name.contains("nested") ? 3 : 4;
    Optional<Block> set =
        Globals.find(code.tree(), file, call.lastWord(policyArgument))
            .flatMap(policy -> code.linesOf(policy).stream().findFirst())
            .map(Id::block)
            .or(
                () ->
                    call.value(1).names().stream()
                        .flatMap(max -> code.blocks().around(max.file(), max.text()).stream())
                        .findFirst());
    Value nest = call.value(2);
    for (Value.Kind kind : List.of(Value.Kind.ATTRIBUTE, Value.Kind.ELEMENT)) {
      for (Id id : nest.ids(kind, code.blocks())) {
        set.ifPresent(block -> nests.parsedAs(id, block, kind == Value.Kind.ELEMENT));
      }
    }
    return true;
  }
}
