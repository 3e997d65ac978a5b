package dev.nlspec.c.link;

import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The headers that are opened for one family: those that it names, and those tried for its runs.
 */
final class FamilyHeaders {
  private final CCompiler compiler;
  private final HeaderFacts facts;
  private final String own;
  private final Map<String, Header> named = new LinkedHashMap<>();
  private final Map<String, Header> opened = new HashMap<>();
  private final List<UnopenedHeader> unopened = new ArrayList<>();

  /** Opens the headers that a family names, and those that the user has included. */
  FamilyHeaders(Family family, CCompiler compiler, HeaderFacts facts, List<String> included) {
    this.compiler = compiler;
    this.facts = facts;
    String plain = family.uapiHeader().replaceFirst("^linux/", "");
    // A module often keeps the header that its spec implies beside its code.
    own =
        !family.source().has("uapi-header")
                && !compiler.has(family.uapiHeader())
                && compiler.hasOwn(plain)
            ? plain
            : nameOf(family.uapiHeader());
    openNamed(own, null, family.source());
    if (!included.isEmpty() && !family.source().has("uapi-header")) {
      // The user's headers stand in for one that the spec only implies.
      unopened.clear();
    }
    Stream.<Element>concat(family.definitions().stream(), family.sets().stream())
        .filter(element -> element.source().scalar("header") != null)
        .forEach(
            element ->
                openNamed(nameOf(element.source().text("header", "")), element, element.source()));
    included.forEach(name -> named.put(name, open(name)));
    named.values().removeIf(header -> header.fault() != null);
  }

  /** Returns the name of the family's uAPI header. */
  String own() {
    return own;
  }

  /** Kernel code includes an installed header as {@code uapi/NAME}, and specs may name it so. */
  String nameOf(String written) {
    return compiler.has(written) ? written : written.replaceFirst("^uapi/", "");
  }

  private void openNamed(String name, @Nullable Element owner, Mapping source) {
    if (named.containsKey(name)) {
      return;
    }
    if (!compiler.has(name)) {
      boolean internal = compiler.isInternal(name) || !source.text("scope", "uapi").equals("uapi");
      unopened.add(
          new UnopenedHeader(
              name,
              owner,
              internal ? UnopenedHeader.Cause.INTERNAL : UnopenedHeader.Cause.MISSING,
              ""));
      return;
    }
    String fault = named.computeIfAbsent(name, this::open).fault();
    if (fault != null) {
      unopened.add(new UnopenedHeader(name, owner, UnopenedHeader.Cause.BROKEN, fault));
    }
  }

  Header open(String name) {
    return opened.computeIfAbsent(name, facts::read);
  }

  /** Returns whether every header that was opened is as it was presumed to be. */
  boolean confirm() {
    return !opened.values().stream().map(facts::confirm).toList().contains(false);
  }

  /** Returns those that the spec or the user names, if they compile. */
  Collection<Header> named() {
    return named.values();
  }

  boolean isNamed(String header) {
    return named.containsKey(header);
  }

  List<UnopenedHeader> unopened() {
    return unopened;
  }

  Set<Path> files() {
    Set<Path> files = new TreeSet<>();
    opened.values().forEach(header -> files.addAll(header.files()));
    return files;
  }
}
