package dev.nlspec.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Reference;
import dev.nlspec.model.Selectors;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import dev.nlspec.schema.Grammar;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes keys, values and names for the word at the cursor. */
final class Completion {
  /** The steps from the top to an operation: its two keys, and its item. */
  private static final int OPERATION_DEPTH = 3;

  /** How a proposal is written: as it is, or with the dash or brackets that its list lacks. */
  private enum Form {
    BARE("", ""),
    AFTER_DASH("- ", ""),
    IN_BRACKETS("[", "]");

    final String before;
    final String after;

    Form(String before, String after) {
      this.before = before;
      this.after = after;
    }
  }

  private final Family family;
  private final Language language;
  private final Cards cards;
  private final Twig twig;
  private final Twig holder;
  private final List<String> path;
  private final Span word;
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();

  private final Form form;

  Completion(Language language, Cards cards, Twig typed, Source text, int offset) {
    this.family = cards.family();
    this.language = language;
    this.cards = cards;
    this.form = formOf(typed, language.grammar());
    this.twig = form == Form.BARE ? typed : typed.asItem();
    this.holder = twig.up(1);
    this.path = holder.path();
    int start = offset;
    while (Buffer.isInName(text.text(), start - 1)) {
      start--;
    }
    int end = offset;
    while (Buffer.isInName(text.text(), end)) {
      end++;
    }
    this.word = text.span(start, end);
  }

  private static Form formOf(Twig typed, Grammar grammar) {
    Twig key = typed.up(1);
    Grammar place = grammar.at(key.path());
    boolean startsItem =
        typed.role == Twig.Role.WORD
            && typed.text.equals(typed.word())
            && key.opener == Twig.NO_BRACKET
            && place.isNested()
            && place.keys().isEmpty();
    return !startsItem ? Form.BARE : key.isClosed ? Form.IN_BRACKETS : Form.AFTER_DASH;
  }

  List<Proposal> proposals() {
    // Only a lone word is completed, or the name in a limit such as "size - 1".
    if (word.start() != twig.start + (isQuoted() ? 1 : 0)
        || word.text().startsWith("-")
        || !twig.word().replaceFirst(" - 1$", "").equals(word.text())) {
      return List.of();
    }
    boolean isKey = twig.role == Twig.Role.KEY || holder.opener == '{';
    if (isKey || !holder.isClosed) {
      keys();
    }
    if (!isKey && holder.children.size() == 1) {
      language.valuesAt(path).forEach(value -> add(value, Kind.VALUE, "", "", value));
      names();
    }
    return List.copyOf(proposals.values());
  }

  private boolean isQuoted() {
    return twig.text.startsWith("'") || twig.text.startsWith("\"");
  }

  private void add(String label, Kind kind, String detail, String markdown, String text) {
    Edit edit = new Edit(word, form.before + text + form.after);
    proposals.putIfAbsent(
        label, new Proposal(Phrases.visible(label), kind, detail, markdown, edit));
  }

  private void keys() {
    Grammar here = language.grammar().at(path);
    Set<String> present =
        holder.children.stream()
            .filter(other -> other.role == Twig.Role.KEY && !other.equals(twig))
            .map(Twig::word)
            .collect(toSet());
    for (String key : here.keys()) {
      if (!present.contains(key)) {
        boolean ownLines = here.at(List.of(key)).isNested() && holder.opener != '{';
        String colon = twig.role == Twig.Role.KEY || isQuoted() ? "" : ownLines ? ":" : ": ";
        List<String> steps = Stream.concat(path.stream(), Stream.of(key)).toList();
        add(
            key,
            Kind.KEY,
            here.requires(key) ? "required" : "",
            Markdown.prose(language.describe(steps)),
            key + colon);
      }
    }
  }

  private String written(String name) {
    return isQuoted() ? Phrases.visible(name) : Renaming.yaml(name);
  }

  private void add(Element element) {
    add(
        element.name(),
        Kind.of(element),
        cards.summary(element),
        cards.of(element),
        written(element.name()));
  }

  private void names() {
    String place = String.join("/", path);
    if (place.matches("operations/list/-/((do|dump)/(request|reply)|event)/attributes/-")) {
      listed(holder.up(path.size() - OPERATION_DEPTH));
      return;
    }
    switch (place) {
      case "attribute-sets/-/attributes/-/name" -> attributes(holder.up(1));
      case "definitions/-/entries/-/name" -> entries(holder.up(1));
      case "definitions/-/entries/-" -> entries(holder);
      case "attribute-sets/-/attributes/-/selector" -> selectors(holder.up(1));
      case "sub-messages/-/formats/-/value" -> formats(holder.up(1));
      default -> references();
    }
  }

  private void references() {
    String key = holder.word();
    Reference.Kind kind = Reference.Kind.of(key);
    if (kind == null || !language.grammar().at(holder.up(1).path()).keys().contains(key)) {
      return;
    }
    // A subset, a notification and a struct cannot name themselves.
    String self =
        switch (key) {
          case "subset-of", "notify" -> holder.up(1).name();
          case "struct" -> path.contains("members") ? holder.up(3).name() : "";
          default -> "";
        };
    kind.scope(family).stream()
        .filter(element -> kind.admits(element) && !element.name().equals(self) && fits(element))
        .forEach(this::add);
    if (key.equals("min") || key.equals("max")) {
      for (Type type : Type.values()) {
        if (type.isInteger() && !type.isVariableWidth()) {
          String limit = type.word() + "-" + key;
          add(limit, Kind.VALUE, "= " + (key.equals("min") ? type.min() : type.max()), "", limit);
        }
      }
    }
  }

  /** A limit needs a constant that is a number, and 'notify' an operation with a reply. */
  private boolean fits(Element element) {
    return element instanceof Constant constant
        ? constant.number() != null || constant.header() != null
        : !(element instanceof Operation operation) || operation.reply() != null;
  }

  /** Returns the names of the other items in an item's list. */
  private static Set<String> besides(Twig item) {
    return item.up(1).children.stream()
        .filter(other -> !other.equals(item))
        .map(Twig::name)
        .collect(toSet());
  }

  private void addUnlisted(Stream<? extends Element> elements, Twig item) {
    Set<String> listed = besides(item);
    elements.filter(element -> !listed.contains(element.name())).forEach(this::add);
  }

  /**
   * Proposes a message's attributes. The set's name comes from the text, or for an alias, the
   * model.
   */
  private void listed(Twig operation) {
    AttributeSet set = family.sets().get(operation.value("attribute-set"));
    Operation known = family.operations().get(operation.name());
    if (set == null && known != null && !operation.value("attribute-set").matches("\\w.*")) {
      set = family.setOf(known);
    }
    if (set != null) {
      addUnlisted(set.attributes().stream().filter(each -> each.type() != Type.UNUSED), holder);
    }
  }

  private void attributes(Twig item) {
    AttributeSet set = family.sets().get(item.up(2).name());
    AttributeSet parent = family.sets().get(item.up(2).value("subset-of"));
    if (parent == null && set != null) {
      parent = family.sets().find(set.subsetOf());
    }
    if (parent != null) {
      addUnlisted(parent.attributes().stream(), item);
    } else if (set != null) {
      fromHeader(set, item);
    }
  }

  private void entries(Twig item) {
    if (family.definitions().get(item.up(2).name()) instanceof Enumeration values) {
      fromHeader(values, item);
    }
  }

  /** Proposes the header's members. One whose number is not the next also gets a 'value'. */
  private void fromHeader(Element owner, Twig item) {
    BigInteger next = nextNumber(owner, item);
    boolean flags = owner instanceof Enumeration values && values.isFlags();
    cards
        .evidence()
        .lacking(owner, besides(item))
        .forEach(
            (name, symbol) -> {
              BigInteger number = requireNonNull(symbol.number());
              if (flags && number.bitCount() != 1) {
                return;
              }
              BigInteger value = flags ? BigInteger.valueOf(number.getLowestSetBit()) : number;
              boolean implied = value.equals(next) || !item.value("value").isEmpty();
              // A bare entry has no room for a value, so it is right only as the next one.
              if (implied || (!item.equals(holder) && !isQuoted())) {
                add(
                    name,
                    owner instanceof AttributeSet ? Kind.ATTRIBUTE : Kind.ENTRY,
                    symbol.name() + " = " + (flags ? "0x" + number.toString(16) : number),
                    Markdown.text("From " + symbol.place()),
                    written(name) + (implied ? "" : separator(item) + "value: " + value));
              }
            });
  }

  private String separator(Twig item) {
    return item.opener == '{' ? ", " : word.source().lineEnd() + " ".repeat(holder.column);
  }

  /** Counts on from the nearest item above that has a value, or that the model knows. */
  private static BigInteger nextNumber(Element owner, Twig item) {
    List<Twig> items = item.up(1).children;
    int place = items.indexOf(item);
    for (int i = place - 1; i >= 0; i--) {
      String name = items.get(i).name();
      String value = items.get(i).value("value");
      BigInteger known =
          value.matches("[1-9]\\d{0,17}") ? new BigInteger(value) : numberOf(owner, name);
      if (known != null) {
        return known.add(BigInteger.valueOf(place - i));
      }
    }
    BigInteger first =
        owner instanceof AttributeSet
            ? BigInteger.ONE
            : requireNonNullElse(owner.source().integer("value-start"), BigInteger.ZERO);
    return first.add(BigInteger.valueOf(place));
  }

  private static @Nullable BigInteger numberOf(Element owner, String name) {
    for (Element member : Index.membersOf(owner)) {
      if (member.name().equals(name)) {
        return member instanceof Attribute attribute
            ? BigInteger.valueOf(attribute.id())
            : ((Entry) member).position();
      }
    }
    return null;
  }

  /** A selector is a string or has an enum. Those of the attribute's own set come first. */
  private void selectors(Twig item) {
    AttributeSet set = family.sets().get(item.up(2).name());
    if (set != null) {
      Selectors.fieldsAround(family, set).stream()
          .filter(field -> field.type() == Type.STRING || field.enumName() != null)
          .filter(field -> !field.name().equals(item.name()))
          .forEach(field -> add((Element) field));
    }
  }

  private void formats(Twig item) {
    SubMessage message = family.subMessages().get(item.up(2).name());
    if (message != null) {
      addUnlisted(
          Index.of(family).selectors().enumsOf(message).stream()
              .flatMap(values -> values.entries().stream()),
          item);
    }
  }
}
