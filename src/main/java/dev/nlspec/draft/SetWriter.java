package dev.nlspec.draft;

import dev.nlspec.c.code.Shape;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Type;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the attribute sets. */
record SetWriter(Survey survey, SetNames names, KernelPolicies kernel, YamlText out) {
  /** Takes the file that the spec names as its header. */
  void write(@Nullable SourceFile header) {
    out.list(
        "attribute-sets",
        () -> {
          survey.sets().forEach(set -> out.item(names.of(set), () -> set(set, header)));
          if (survey.sets().isEmpty()) {
            out.item(
                SetNames.EMPTY,
                () -> {
                  out.todo(
                      "no attribute was found; see the uses of "
                          + survey.code().place(survey.family().variable())
                          + ".");
                  out.list("attributes", () -> {});
                });
          }
        });
  }

  private void set(Block set, @Nullable SourceFile header) {
    Code code = survey.code();
    String place = code.place(set.file(), set.line());
    String family = Names.inSpec(survey.family().name());
    String prefix = Names.inSpec(names.prefixOf(set));
    String name = names.of(set);
    if (!prefix.equals(
        family + (name.equals(survey.family().name()) ? "-a-" : "-a-" + name + "-"))) {
      out.key("name-prefix", prefix);
    }
    if (!set.tag().isEmpty()) {
      out.key("enum-name", set.tag().replace('_', '-'));
    }
    if (!set.file().equals(header)) {
      code.folders().includeName(set.file().path()).ifPresent(own -> out.key("header", own));
    }
    out.doc(code.docOf(set));
    if (survey.isStray(set)) {
      out.todo("which message or nest holds this set is unknown; see the uses of " + place + ".");
    }
    if (!set.unnumbered().isEmpty()) {
      out.todo(
          "left out, since their ids could not be worked out: "
              + String.join(", ", set.unnumbered())
              + "; see "
              + place
              + ".");
    }
    if (!kernel.unnamedIn(set).isEmpty()) {
      out.todo(
          "the snapshot accepts the ids " + kernel.unnamedIn(set) + ", which " + place + " lacks.");
    }
    out.list("attributes", () -> attributes(set));
  }

  private void attributes(Block set) {
    long next = 1;
    for (Id id : set.members().stream().sorted(Comparator.comparingLong(Id::value)).toList()) {
      Payload payload = Payload.of(survey.code(), id, kernel.of(id));
      boolean numbered = id.value() != next;
      out.item(names.of(id), () -> attribute(id, payload, numbered));
      next = id.value() + 1;
    }
  }

  private void attribute(Id id, Payload payload, boolean numbered) {
    if (!names.prefixOf(id).equals(names.prefixOf(id.block()))) {
      out.key("name-prefix", Names.inSpec(names.prefixOf(id)));
    }
    if (!payload.doubt().isEmpty()) {
      out.todo(payload.doubt());
    }
    if (payload.type() == Type.NEST) {
      nest(id);
    } else {
      out.key("type", payload.type().word());
    }
    if (numbered) {
      out.key("value", id.value());
    }
    if (!payload.order().isEmpty()) {
      out.key("byte-order", payload.order());
    }
    if (!payload.hint().isEmpty()) {
      out.key("display-hint", payload.hint());
    }
    String loop = survey.nests().loopOf(id);
    if (loop != null && !payload.type().isFiller() && payload.type() != Type.FLAG) {
      out.todo("confirm that it can repeat, as the loop around " + loop + " suggests.");
      out.line("multi-attr: true");
    }
    new CheckWriter(survey.code(), out).write(id, payload.type(), kernel.of(id));
    out.doc(survey.code().docOf(id));
  }

  private void nest(Id id) {
    List<Nests.Content> contents = survey.contentsOf(id);
    Type element = survey.nests().elementOf(id);
    String place =
        survey.code().factsOf(id).stream()
            .filter(fact -> fact.shape().kind() == Shape.Kind.NEST)
            .findFirst()
            .map(survey.code()::place)
            .orElse(survey.code().place(id));
    if (contents.isEmpty() && element != null) {
      out.todo("confirm that the ids inside only count the elements; see " + place + ".");
      out.key("type", Type.INDEXED_ARRAY.word());
      out.key("sub-type", element.word());
    } else if (survey.contentOf(id).isEmpty()) {
      List<String> sets = contents.stream().map(each -> names.of(each.set())).distinct().toList();
      out.todo(
          "this is a nest, but "
              + (sets.isEmpty()
                  ? "what it holds is unknown"
                  : "the code shows the sets " + Phrases.join(sets, "and") + " in it")
              + "; see "
              + place
              + ".");
      out.key("type", Type.BINARY.word());
    } else {
      Nests.Content content = contents.get(0);
      out.key("type", (content.isIndexed() ? Type.INDEXED_ARRAY : Type.NEST).word());
      if (content.isIndexed()) {
        out.key("sub-type", Type.NEST.word());
      }
      out.key("nested-attributes", names.of(content.set()));
    }
  }
}
