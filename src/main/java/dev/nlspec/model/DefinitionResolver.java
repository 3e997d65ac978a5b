package dev.nlspec.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers the entries of enums and flags, and lays out structs. */
final class DefinitionResolver {
  /** A size past this is taken as unknown, so that sums of sizes cannot overflow. */
  private static final int MAX_SIZE_BITS = 40;

  // A bitfield32 is two u32: the value and the selector.
  private static final long BITFIELD32_SIZE = 8;
  private static final int BITFIELD32_ALIGNMENT = 4;

  private final Reading reading;
  private final Limits limits;
  private final List<Mapping> items;
  private final Map<String, Mapping> structItems = new HashMap<>();
  private final Map<Mapping, Struct> structs = new HashMap<>();
  private final Set<Mapping> inProgress = new HashSet<>();

  DefinitionResolver(Reading reading, Limits limits, List<Mapping> items) {
    this.reading = reading;
    this.limits = limits;
    this.items = items;
  }

  Named<Definition> resolve(Mapping spec) {
    for (Mapping item : items) {
      if ("struct".equals(item.text("type"))) {
        structItems.put(item.text("name", ""), item);
      }
    }
    List<Definition> definitions = new ArrayList<>();
    for (Mapping item : items) {
      String name = item.text("name");
      if (name != null) {
        switch (item.text("type", "")) {
          case "const" -> definitions.add(new Constant(name, item));
          case "enum" -> definitions.add(enumeration(name, item, false));
          case "flags" -> definitions.add(enumeration(name, item, true));
          case "struct" -> definitions.add(struct(item));
          default -> {
            // A kind that only a newer schema knows has no numbers that are needed here.
          }
        }
      }
    }
    return Reading.named(definitions, spec, "definitions");
  }

  private Enumeration enumeration(String name, Mapping item, boolean flags) {
    Limit start = limits.limit(item, "value-start");
    BigInteger next = BigInteger.ZERO;
    if (start != null && start.value() == null) {
      reading.gap(start.written().span(), "'value-start' is not a number");
    } else if (start != null) {
      next = requireNonNull(start.value());
    }
    List<Entry> entries = new ArrayList<>();
    for (Mapping entry : reading.items(item, "entries", "name")) {
      BigInteger position = requireNonNullElse(reading.value(entry), next);
      String entryName = entry.text("name");
      if (flags && !Entry.isBit(position)) {
        reading.gap(
            entry.valueSpan("value"),
            position + " is not a bit number; the value of a flag is its bit, not its mask");
      }
      if (entryName != null) {
        entries.add(new Entry(entryName, entry, position, flags));
      }
      next = position.add(BigInteger.ONE);
    }
    return Enumeration.of(name, item, flags, Reading.named(entries, item, "entries"));
  }

  private Struct struct(Mapping item) {
    Struct known = structs.get(item);
    if (known != null) {
      return known;
    }
    inProgress.add(item);
    List<Member> members = new ArrayList<>();
    Long offset = 0L;
    int alignment = 1;
    for (Mapping source : reading.items(item, "members", "name")) {
      Member member = member(source, offset);
      if (source.scalar("name") != null) {
        members.add(member);
      }
      alignment = Math.max(alignment, member.alignment());
      offset =
          offset == null || member.size() == null
              ? null
              : size(BigInteger.valueOf(offset + member.size()));
    }
    inProgress.remove(item);
    Struct struct =
        new Struct(
            item.text("name", ""),
            item,
            Reading.named(members, item, "members"),
            offset,
            alignment);
    structs.put(item, struct);
    return struct;
  }

  private Member member(Mapping source, @Nullable Long offset) {
    String name = source.text("name", "");
    Type type = Type.named(source.text("type"));
    Limit length = limits.limit(source, "len");
    if (type.isInteger() && !type.isVariableWidth()) {
      return new Member(name, source, type, length, offset, (long) type.width(), type.width());
    }
    if (type == Type.BITFIELD32) {
      return new Member(name, source, type, length, offset, BITFIELD32_SIZE, BITFIELD32_ALIGNMENT);
    }
    Mapping inner = structItems.get(source.text("struct"));
    if (inner != null && !inProgress.contains(inner)) {
      Struct nested = struct(inner);
      return new Member(name, source, type, length, offset, nested.size(), nested.alignment());
    }
    return new Member(
        name, source, type, length, offset, length == null ? null : size(length.value()), 1);
  }

  private static @Nullable Long size(@Nullable BigInteger bytes) {
    return bytes == null || bytes.signum() < 0 || bytes.bitLength() > MAX_SIZE_BITS
        ? null
        : bytes.longValue();
  }
}
