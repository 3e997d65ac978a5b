package dev.nlspec.c.code;

import dev.nlspec.c.code.Held.Plain;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.cache.Packer;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the handlers of a family demand, by tracing them with requests that lack attributes.
 * Internal.
 */
public final class DemandFinder {
  private static final int MOST_ROUNDS = 16;

  private final Family family;
  private final Linkage linkage;
  private final SourceTree tree;
  private final Map<String, Attribute> bySymbol = new HashMap<>();

  public DemandFinder(Family family, Linkage linkage, SourceTree tree) {
    this.family = family;
    this.linkage = linkage;
    this.tree = tree;
    family.sets().stream()
        .flatMap(set -> set.attributes().stream())
        .forEach(attribute -> bySymbol.putIfAbsent(symbolOf(attribute), attribute));
  }

  public Requirements find(HandlerTables tables) {
    IdentityHashMap<Mode, Requirements.OfMode> modes = new IdentityHashMap<>();
    for (Operation operation : family.operations()) {
      String command = symbolOf(operation);
      List<HandlerTables.Row> all = command.isEmpty() ? List.of() : tables.of(command);
      for (Mode mode : operation.modes()) {
        List<HandlerTables.Row> rows =
            all.stream().filter(row -> !row.handlers(mode.isDump()).isEmpty()).toList();
        if (rows.size() == 1) {
          modes.put(mode, search(rows.get(0), mode, family.setOf(operation)));
        }
      }
    }
    return new Requirements(modes);
  }

  /** Returns a short name for all that the search takes from a family and its linkage. */
  static String digest(Family family, Linkage linkage) {
    Packer all = new Packer().text(family.source().span().source().text());
    family.operations().forEach(operation -> all.text(symbolOf(linkage, operation)));
    family
        .sets()
        .forEach(set -> set.attributes().forEach(each -> all.text(symbolOf(linkage, each))));
    return all.digest();
  }

  private String symbolOf(Element element) {
    return symbolOf(linkage, element);
  }

  private static String symbolOf(Linkage linkage, Element element) {
    CSymbol symbol = linkage.of(element).symbol();
    return symbol == null ? "" : symbol.name();
  }

  /** Starts with an empty request, and adds what it is refused for until it gets through. */
  private Requirements.OfMode search(HandlerTables.Row row, Mode mode, @Nullable AttributeSet set) {
    Set<List<String>> sent = new LinkedHashSet<>();
    Map<List<Attribute>, Requirements.Demand> demands = new HashMap<>();
    Trial trial = with(row, mode, sent);
    boolean canSucceed = !trial.refused || !trace(row, mode, path -> Plain.UNKNOWN).refused;
    for (int round = 0; canSucceed && trial.refused && round < MOST_ROUNDS; round++) {
      int size = sent.size();
      for (List<String> path : trial.missed.keySet()) {
        Trial without = trace(row, mode, other -> other.equals(path) ? Plain.ZERO : Plain.UNKNOWN);
        Requirements.Demand demand = without.missed.get(path);
        if (without.refused && demand != null) {
          sent.add(path);
          demands.put(resolve(set, path), demand);
        }
      }
      if (sent.size() == size && !chooseOne(row, mode, sent, trial)) {
        break;
      }
      trial = with(row, mode, sent);
    }
    demands.remove(List.<Attribute>of());
    List<List<Attribute>> needs =
        Stream.concat(sent.stream(), trial.suspects.stream())
            .map(path -> resolve(set, path))
            .distinct()
            .toList();
    boolean complete =
        !trial.refused
            && !trial.escaped
            && !trial.ranOut()
            && trial.suspects.isEmpty()
            && !needs.contains(List.<Attribute>of());
    return new Requirements.OfMode(
        demands, needs.stream().filter(path -> !path.isEmpty()).toList(), complete);
  }

  /** Where one of several attributes will do, adds the first that takes the request further. */
  private boolean chooseOne(
      HandlerTables.Row row, Mode mode, Set<List<String>> sent, Trial refused) {
    for (List<String> path : refused.missed.keySet()) {
      if (refused.suspects.contains(path) && sent.add(path)) {
        Trial next = with(row, mode, sent);
        if (!next.refused || !refused.suspects.containsAll(next.suspects)) {
          return true;
        }
        sent.remove(path);
      }
    }
    return false;
  }

  private Trial with(HandlerTables.Row row, Mode mode, Set<List<String>> sent) {
    return trace(row, mode, path -> Held.of(sent.contains(path)));
  }

  private Trial trace(HandlerTables.Row row, Mode mode, Function<List<String>, Held> presence) {
    Trial trial = new Trial(tree, row.command(), presence);
    List<String> members = row.handlers(mode.isDump());
    for (String member : members) {
      HandlerTables.Initialiser giver = row.giverOf(member);
      List<Held> arguments =
          switch (member) {
            case "start" -> List.of(Plain.REQUEST);
            case "pre_doit" -> List.of(Plain.UNKNOWN, Plain.UNKNOWN, Plain.REQUEST);
            case "call" -> List.of(Plain.UNKNOWN, Plain.UNKNOWN, new Held.Table(List.of()));
            default -> List.of(Plain.UNKNOWN, Plain.REQUEST);
          };
      boolean escaped = trial.escaped;
      Held result =
          TracedCalls.follow(trial, new Held.Name(giver.file(), giver.name(member)), arguments, 0);
      // A dump that has a start function reads its request there.
      if (member.equals("dumpit") && members.size() > 1) {
        trial.escaped = escaped;
      }
      if (result == Plain.ERROR) {
        trial.refused = !trial.ranOut();
        break;
      }
    }
    return trial;
  }

  /**
   * Returns the attributes that some symbols lead through, or none. Code may name an id by another
   * set's symbol.
   */
  private List<Attribute> resolve(@Nullable AttributeSet top, List<String> symbols) {
    List<Attribute> path = new ArrayList<>();
    AttributeSet set = top;
    for (String symbol : symbols) {
      Attribute named = bySymbol.get(symbol);
      Attribute found =
          named == null || set == null
              ? null
              : set.attributes().stream()
                  .filter(each -> each.id() == named.id())
                  .findFirst()
                  .orElse(null);
      if (found == null) {
        return List.of();
      }
      path.add(found.origin());
      set = found.type() == Type.NEST ? family.sets().find(found.nestedSet()) : null;
    }
    return List.copyOf(path);
  }
}
