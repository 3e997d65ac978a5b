package dev.nlspec.c.code;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.Unread;
import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Unpacker;
import dev.nlspec.io.FileView;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyLimit;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stores what the code does with one symbol. */
final class FactPacking implements Codec<FactPacking.Answer> {
  /** The facts, and the files that may have had more. */
  record Answer(List<Fact> facts, List<Unread> unread) {}

  private static final Fact.Role[] ROLES = Fact.Role.values();
  private static final Shape.Kind[] KINDS = Shape.Kind.values();
  private static final Shape.Order[] ORDERS = Shape.Order.values();
  private static final Shape.Sign[] SIGNS = Shape.Sign.values();
  private static final Shape.Address[] ADDRESSES = Shape.Address.values();

  private final FileView version;
  private final Map<String, SourceFile> files = new ConcurrentHashMap<>();

  /** Takes the version of the files that the facts are about. */
  FactPacking(FileView version) {
    this.version = version;
  }

  @Override
  public void write(Answer answer, Packer out) {
    out.list(answer.facts, fact -> write(fact, out));
    out.list(answer.unread, file -> out.text(file.path().toString()).text(file.cause()));
  }

  private static void write(Fact fact, Packer out) {
    Shape shape = fact.shape();
    out.choice(fact.role()).choice(shape.kind()).number(shape.least()).number(shape.most());
    out.choice(shape.order()).choice(shape.sign()).choice(shape.address());
    out.common(fact.file().path().toString()).number(fact.line());
    out.common(fact.owner()).common(fact.means()).list(fact.members(), out::common);
    PolicyEntry entry = fact.entry();
    out.flag(entry != null);
    if (entry != null) {
      out.choice(entry.type());
      for (PolicyLimit limit :
          List.of(entry.min(), entry.max(), entry.minLength(), entry.maxLength(), entry.mask())) {
        out.choice(limit.state()).optional(limit.value() == null ? null : limit.value().toString());
      }
      out.flag(entry.validated());
    }
  }

  @Override
  public Answer read(Unpacker in) {
    return new Answer(
        in.list(() -> fact(in)), in.list(() -> new Unread(Path.of(in.text()), in.text())));
  }

  private Fact fact(Unpacker in) {
    return new Fact(
        in.choice(ROLES),
        new Shape(
            in.choice(KINDS),
            in.number(),
            in.number(),
            in.choice(ORDERS),
            in.choice(SIGNS),
            in.choice(ADDRESSES)),
        file(in.common()),
        in.number(),
        in.common(),
        in.common(),
        in.list(in::common),
        in.flag()
            ? new PolicyEntry(
                in.choice(NlaType.values()),
                limit(in),
                limit(in),
                limit(in),
                limit(in),
                limit(in),
                in.flag())
            : null);
  }

  private SourceFile file(String name) {
    return files.computeIfAbsent(name, absent -> new SourceFile(Path.of(name), version));
  }

  private static PolicyLimit limit(Unpacker in) {
    PolicyLimit.State state = in.choice(PolicyLimit.State.values());
    String value = in.optional();
    return new PolicyLimit(state, value == null ? null : new BigInteger(value), null);
  }
}
