package dev.nlspec.draft;

import dev.nlspec.c.code.Fact;
import dev.nlspec.c.code.HandlerTables;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the code shows of one family: its handlers, its messages and its attribute sets. */
final class Survey {
  private final Code code;
  private final GenlFamily family;
  private final Nests nests = new Nests();
  private final List<Handler> handlers = new ArrayList<>();
  private final List<HandlerTables.Row> unnumbered = new ArrayList<>();
  private final List<Sent> messages = new ArrayList<>();
  private final Set<Defined> traced = new HashSet<>();
  private final Set<Block> sets = new LinkedHashSet<>();
  private final Set<Block> commands = new LinkedHashSet<>();
  private final Set<Block> strays = new HashSet<>();

  /** Takes all families, to tell whether this one shares its header. */
  Survey(Code code, GenlFamily family, List<GenlFamily> all) {
    this.code = code;
    this.family = family;
    readHandlers();
    readSenders();
    handlers.stream().map(Handler::set).filter(Objects::nonNull).forEach(this::add);
    code.blocks()
        .around(family.file(), family.value().name("maxattr"))
        .filter(block -> block.members().size() > 1)
        .ifPresent(this::add);
    List.copyOf(messages).forEach(sent -> sent.attributes.forEach(id -> add(id.block())));
    addInnerSets();
    addStrays(all);
  }

  private void readHandlers() {
    for (HandlerTables.Row row : new HandlerTables(code.tree()).of(family.value())) {
      Id command = code.blocks().id(row.own().file(), row.command()).orElse(null);
      if (command == null) {
        unnumbered.add(row);
        continue;
      }
      commands.add(command.block());
      for (boolean dump : List.of(false, true)) {
        if (!row.handlers(dump).isEmpty()) {
          Handler handler =
              Handler.of(code, new Trace(code, family, nests, command), command, dump, row);
          handlers.add(handler);
          messages.addAll(handler.trace().messages());
          traced.addAll(code.callees(row.own().file(), handler.function()));
        }
      }
    }
  }

  /** Notifications start anywhere: in the family's file, or where it or a command is named. */
  private void readSenders() {
    for (CDefinition definition : family.file().code().definitions()) {
      trace(family.file(), definition);
    }
    String variable = family.variable().definition().name();
    if (!family.file().code().any(family.variable().definition().head(), "static"::equals)) {
      for (SourceFile file : code.tree().containing("&" + variable)) {
        CFile text = file.code();
        text.find(variable, new Range(0, text.size())).forEach(at -> trace(file, text.around(at)));
      }
    }
    messages.forEach(sent -> sent.commands.forEach(id -> commands.add(id.block())));
    for (Id command : commands.stream().flatMap(block -> block.members().stream()).toList()) {
      for (SourceFile file : code.tree().mentioning(command.symbol())) {
        for (int at :
            family.isNear(file) ? file.code().find(command.symbol()) : List.<Integer>of()) {
          trace(file, file.code().around(at));
        }
      }
    }
  }

  private void trace(SourceFile file, @Nullable CDefinition function) {
    if (function != null
        && function.kind() == CDefinition.Kind.FUNCTION
        && traced.add(new Defined(file, function))) {
      Trace trace = new Trace(code, family, nests, null);
      trace.run(new Defined(file, function));
      messages.addAll(trace.messages());
    }
  }

  /**
   * Adds a set, and traces the functions that use it, since pointers may be all that calls them.
   */
  private void add(Block set) {
    if (set.members().isEmpty() || !sets.add(set)) {
      return;
    }
    for (Id id : set.members()) {
      for (Fact fact : code.factsOf(id)) {
        if (fact.role() != Fact.Role.ACCEPTED && family.isNear(fact.file())) {
          fact.file().definitions(fact.owner()).forEach(owner -> trace(fact.file(), owner));
        }
      }
    }
  }

  private void addInnerSets() {
    for (int known = -1; known < sets.size(); ) {
      known = sets.size();
      for (Id id : sets.stream().flatMap(set -> set.members().stream()).toList()) {
        contentsOf(id).forEach(content -> add(content.set()));
      }
    }
  }

  /** In a header of the family's own, any enum that its code uses for attributes is a set. */
  private void addStrays(List<GenlFamily> all) {
    List<SourceFile> homes =
        commands.stream()
            .map(Block::file)
            .distinct()
            .filter(
                file ->
                    all.stream()
                        .filter(other -> !other.equals(family))
                        .map(GenlFamily::nameMacro)
                        .noneMatch(macro -> macro != null && macro.file().equals(file)))
            .toList();
    for (Block block : homes.stream().flatMap(file -> code.blocks().in(file).stream()).toList()) {
      if (!sets.contains(block) && !commands.contains(block) && isUsedAsSet(block)) {
        strays.add(block);
        add(block);
        addInnerSets();
      }
    }
  }

  /** The IFLA_ attributes of a kind of link belong to rtnetlink. */
  private boolean isUsedAsSet(Block block) {
    return block.members().stream()
        .filter(id -> !id.symbol().startsWith("IFLA_"))
        .flatMap(id -> code.factsOf(id).stream())
        .anyMatch(fact -> fact.shape().isTyped() && family.isNear(fact.file()));
  }

  /** Returns what a nest may hold, the best founded first: a policy, a parser, a sender. */
  List<Nests.Content> contentsOf(Id nest) {
    List<Nests.Content> found = new ArrayList<>();
    List<Nests.Content> weaker = new ArrayList<>();
    for (Fact fact : code.factsOf(nest)) {
      PolicyEntry entry = fact.entry();
      boolean indexed = entry != null && entry.type() == NlaType.NESTED_ARRAY;
      fact.members().stream()
          .flatMap(member -> code.blocks().id(fact.file(), member).stream())
          .limit(1)
          .forEach(
              id -> (entry != null ? found : weaker).add(new Nests.Content(id.block(), indexed)));
    }
    nests.parsedAs(nest).stream().filter(content -> !content.isIndexed()).forEach(found::add);
    found.addAll(nests.sentIn(nest));
    if (found.isEmpty() && nests.elementOf(nest) == null) {
      found.addAll(weaker);
      // A loop over a nest does not show whether its members have names, so this comes last.
      found.addAll(nests.parsedAs(nest));
    }
    return found.stream().filter(content -> !content.set().members().isEmpty()).distinct().toList();
  }

  /** Returns what a nest holds, if the code shows just one set in it. */
  Optional<Nests.Content> contentOf(Id nest) {
    List<Nests.Content> all = contentsOf(nest);
    return all.stream().map(Nests.Content::set).distinct().count() == 1
        ? Optional.of(all.get(0))
        : Optional.empty();
  }

  Code code() {
    return code;
  }

  GenlFamily family() {
    return family;
  }

  Nests nests() {
    return nests;
  }

  List<Handler> handlers() {
    return handlers;
  }

  /** Returns the entries whose command has no known number. */
  List<HandlerTables.Row> unnumbered() {
    return unnumbered;
  }

  List<Sent> messages() {
    return messages;
  }

  /** Returns the sets in the order in which they were found. */
  List<Block> sets() {
    return List.copyOf(sets);
  }

  /** Returns the enums of the commands. */
  List<Block> commands() {
    return List.copyOf(commands);
  }

  /** Returns whether no message or nest is known to hold a set. */
  boolean isStray(Block set) {
    return strays.contains(set)
        && sets.stream()
            .flatMap(other -> other.members().stream())
            .noneMatch(id -> contentsOf(id).stream().anyMatch(each -> each.set().equals(set)));
  }
}
