package dev.nlspec.site.view;

import dev.nlspec.c.Identifier;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.export.Dossier;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The C names of a page: those of the headers if any were found, and else those that the spec
 * implies.
 */
final class ShownNames {
  private final SymbolTable derived;
  private final @Nullable Dossier real;

  ShownNames(Family family, @Nullable Dossier dossier) {
    this.derived = SymbolTable.of(family);
    this.real = dossier != null && dossier.hasHeader() ? dossier : null;
  }

  boolean areReal() {
    return real != null;
  }

  /** Returns an element's name, or the empty string. */
  String of(Element element) {
    boolean tagged = element instanceof Struct || element instanceof Enumeration;
    String name;
    if (real != null) {
      name = real.nameOf(element).orElse(null);
    } else if (tagged) {
      name = derived.tagOf(element);
    } else {
      Identifier found = element instanceof Member ? null : derived.find(element);
      name = found == null ? null : found.text();
    }
    return name == null
        ? ""
        : !tagged ? name : (element instanceof Struct ? "struct " : "enum ") + name;
  }

  String ofReply(Operation operation) {
    return real == null
        ? derived.replyOf(operation).text()
        : real.replyNameOf(operation).orElse("");
  }

  /** Returns the anchor for each name that a doc may use. */
  Map<String, String> anchors(Anchors anchors) {
    Map<String, String> byName = anchors.byName(derived);
    if (real != null) {
      for (Element element : anchors.elements()) {
        if (!(element instanceof Member)
            && !(element instanceof Attribute attribute && attribute.parent() != null)) {
          real.nameOf(element).ifPresent(name -> byName.putIfAbsent(name, anchors.of(element)));
        }
      }
    }
    return byName;
  }
}
