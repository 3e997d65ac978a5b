package dev.nlspec.c.link;

import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Unpacker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stores what a header that is presumed to compile declares. */
final class HeaderPacking implements Codec<Header> {
  private static final Declared.Kind[] KINDS = Declared.Kind.values();

  @Override
  @SuppressWarnings(
      "ReferenceEquality") // Two declarations of one name are equal, but only one counts.
  public void write(Header header, Packer out) {
    out.text(header.name()).text(header.source());
    out.list(header.files(), file -> out.common(file.toString()));
    // A block may have names that a later declaration hides, so all blocks are written whole.
    Set<List<Declared>> blocks = Collections.newSetFromMap(new IdentityHashMap<>());
    header.constants().values().forEach(declared -> blocks.add(declared.block()));
    out.number(header.constants().size());
    out.list(
        blocks,
        block ->
            out.list(
                block, each -> write(each, out).flag(header.constants().get(each.name()) == each)));
    out.list(
        header.structs().values(),
        struct -> {
          out.list(struct.block(), member -> write(member, out));
          write(struct, out);
        });
  }

  private static Packer write(Declared declared, Packer out) {
    out.choice(declared.kind()).text(declared.name()).common(declared.file());
    return out.number(declared.line()).optional(declared.typeName());
  }

  @Override
  public Header read(Unpacker in) {
    String name = in.text();
    String source = in.text();
    List<Path> files = in.list(() -> Path.of(in.common()));
    Map<String, Declared> constants = new HashMap<>(2 * in.number());
    for (int blocks = in.number(); blocks > 0; blocks--) {
      List<Declared> block = new ArrayList<>();
      for (int left = in.number(); left > 0; left--) {
        Declared declared = read(in, block);
        block.add(declared);
        if (in.flag()) {
          constants.put(declared.name(), declared);
        }
      }
    }
    Map<String, Declared> structs = new HashMap<>();
    for (int count = in.number(); count > 0; count--) {
      List<Declared> members = new ArrayList<>();
      for (int left = in.number(); left > 0; left--) {
        members.add(read(in, members));
      }
      Declared struct = read(in, members);
      structs.put(struct.name(), struct);
    }
    return new Header(name, source, null, constants, structs, files);
  }

  private static Declared read(Unpacker in, List<Declared> block) {
    return new Declared(
        in.choice(KINDS), in.text(), in.common(), in.number(), in.optional(), block);
  }
}
