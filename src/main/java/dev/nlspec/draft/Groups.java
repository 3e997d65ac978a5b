package dev.nlspec.draft;

import dev.nlspec.c.code.Globals;
import dev.nlspec.c.code.HandlerTables;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The multicast groups of a family, in the order of its table. */
final class Groups {
  /**
   * One group.
   *
   * @param index the constant or the number by which the code sends to it
   * @param macro the macro of a header for its name, or the empty string
   */
  private record Group(
      @Nullable String name, String index, String macro, List<String> flags, String place) {}

  private final GenlFamily family;
  private final Code code;
  private final List<Group> groups = new ArrayList<>();

  Groups(Code code, GenlFamily family) {
    this.family = family;
    this.code = code;
    Globals.find(code.tree(), family.file(), family.value().name("mcgrps")).ifPresent(this::read);
  }

  private void read(Defined table) {
    CFile text = table.code();
    Range body = table.definition().body();
    // A family with one group may point to a plain struct.
    if (!text.is(table.definition().at() + 1, "[")) {
      add(table.file(), body, "0");
      return;
    }
    for (Range item : text.split(body, ",")) {
      int open = text.partner(item.end() - 1);
      String index =
          text.is(item.start(), "[") ? text.text(item.start() + 1) : String.valueOf(groups.size());
      add(table.file(), text.is(open, "{") ? text.inside(open) : item, index);
    }
  }

  private void add(SourceFile file, Range body, String index) {
    CFile text = file.code();
    HandlerTables.Initialiser value = HandlerTables.Initialiser.of(file, body);
    Range name =
        value
            .members()
            .getOrDefault("name", text.split(body, ",").stream().findFirst().orElse(body));
    groups.add(
        new Group(
            code.string(file, name),
            index,
            code.macro(file, text.identifier(name))
                .filter(macro -> code.folders().includeName(macro.file().path()).isPresent())
                .map(macro -> macro.definition().name())
                .orElse(""),
            value.tokens("flags").stream().filter(Tokens::isIdentifier).toList(),
            code.place(file, text.line(body.start()))));
  }

  /** Returns the names of the groups that some messages go to, as far as they are known. */
  List<String> of(List<Sent> messages) {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      List<String> words = List.of(group.index(), String.valueOf(i));
      boolean used =
          messages.stream()
              .filter(sent -> sent.ways.contains(Sent.Way.MULTICAST))
              .anyMatch(
                  sent -> groups.size() == 1 || words.stream().anyMatch(sent.groups::contains));
      if (used && group.name() != null) {
        found.add(group.name());
      }
    }
    return found;
  }

  void write(YamlText out) {
    if (groups.isEmpty()) {
      if (!family.value().tokens("mcgrps").isEmpty()) {
        out.todo(
            "the table of multicast groups was not found; see "
                + code.place(family.variable())
                + ".");
      }
      return;
    }
    out.line("");
    out.block(
        "mcast-groups", () -> out.list("list", () -> groups.forEach(group -> write(group, out))));
  }

  private void write(Group group, YamlText out) {
    String name = group.name();
    if (name == null) {
      out.todo("the name of the group at " + group.place() + " could not be worked out.");
      return;
    }
    out.item(
        name,
        () -> {
          String macro = Names.inSpec(group.macro());
          if (!macro.isEmpty() && !macro.equals(Names.inSpec(family.name() + "-mcgrp-" + name))) {
            out.key("c-define-name", macro);
          }
          if (!group.flags().isEmpty()) {
            out.comment("Joining is limited by " + String.join(" and ", group.flags()) + ".");
          }
        });
  }
}
