package dev.nlspec.c.user;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.gen.CText;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the source: the names of values, the policies, the functions and the family. */
final class SourceFile {
  private final Api api;
  private final Vocabulary words;
  private final Signatures signatures;
  private final CText out;

  SourceFile(Api api, Vocabulary words, CText out) {
    this.api = api;
    this.words = words;
    this.signatures = new Signatures(words);
    this.out = out;
  }

  void write(String header, List<String> userHeaders) {
    out.line("#include <endian.h>").gap();
    Stream.concat(Stream.of(header, "ynl.h"), userHeaders.stream())
        .forEach(name -> out.line("#include \"" + name + "\""));
    linkedValues();
    Prelude.writeForSource(out);
    operationNames();
    api.family.enumerations().forEach(this::entryNames);
    out.gap();
    new Policies(api, words, out).write();
    shapes();
    Frees frees = new Frees(words, out);
    for (Api.Call call : api.calls) {
      frees.write(call);
      new Calls(api, words, out).write(call);
    }
    api.notices.values().stream().distinct().forEach(frees::write);
    family();
  }

  /** Whoever builds this cannot know from the spec which headers must be as new as it is. */
  private void linkedValues() {
    Map<String, BigInteger> values = words.real.linkedValues();
    if (!values.isEmpty()) {
      out.gap()
          .comment("The ids as the real headers have them, in case the installed ones are older.");
      values.forEach(
          (name, value) ->
              out.line("#ifndef " + name)
                  .line("#define " + name + " " + CText.number(value))
                  .line("#endif"));
    }
  }

  /** Returns the last of the operations with each id from the kernel. */
  private static Collection<Operation> byReplyId(Stream<Operation> operations) {
    Map<Long, Operation> last = new TreeMap<>();
    operations.forEach(
        operation -> {
          Long id = Api.replyId(operation);
          if (id != null) {
            last.put(id, operation);
          }
        });
    return last.values();
  }

  private void operationNames() {
    signatures.operationName().define(out);
    for (Operation operation : byReplyId(api.operations.stream())) {
      out.line("if (op == " + words.real.reply(operation) + ")")
          .line("\treturn " + CText.string(operation.name()) + ";");
    }
    out.line("return NULL;").close("");
  }

  /** Flags are named by their lowest bit. */
  private void entryNames(Enumeration values) {
    Map<BigInteger, String> names = new TreeMap<>();
    values.entries().stream()
        .filter(entry -> entry.position().bitLength() < Long.SIZE)
        .forEach(entry -> names.put(entry.position(), entry.name()));
    signatures.entryName(values).define(out);
    out.line("long long key = " + (values.isFlags() ? "__builtin_ffsll(value) - 1;" : "value;"))
        .gap()
        .open("switch (key)");
    names.forEach(
        (value, name) ->
            out.line("case " + CText.number(value) + ": return " + CText.string(name) + ";"));
    out.close("").line("return NULL;").close("");
  }

  private void shapes() {
    Frees frees = new Frees(words, out);
    Encoders encoders = new Encoders(words, out);
    Parsers parsers = new Parsers(api, words, out);
    out.gap();
    for (Shape nest : api.nests) {
      signatures.free(nest).declare(out);
      if (Frees.hasRelease(nest)) {
        frees.release(nest).declare(out);
      }
      if (nest.sent) {
        encoders.signature(nest).declare(out);
      }
      if (nest.received) {
        parsers.signature(nest).declare(out);
      }
    }
    for (Shape shape : Stream.concat(api.nests.stream(), api.messages.stream()).toList()) {
      frees.write(shape);
      if (shape.sent && !shape.isMessage()) {
        encoders.write(shape);
      }
      if (shape.received) {
        parsers.write(shape);
      }
    }
  }

  private void family() {
    Family family = api.family;
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("name", CText.string(family.name()));
    fields.put("hdr_len", Calls.headerLength(words, !family.isRaw(), api.header));
    if (family.isRaw()) {
      fields.put("is_classic", "true");
      fields.put("classic_id", String.valueOf(family.protocolNumber()));
    }
    if (!api.notices.isEmpty()) {
      String table = words.own("notifications");
      out.gap().open("static const struct ynl_ntf_info " + table + "[] =");
      byReplyId(api.operations.stream().filter(Operation::isNotification))
          .forEach(this::notification);
      out.close(";");
      fields.put("ntf_info", table);
      fields.put("ntf_info_size", "sizeof(" + table + ") / sizeof(struct ynl_ntf_info)");
    }
    out.gap()
        .open("const struct ynl_family " + words.familyVariable() + " =")
        .fields(fields)
        .close(";");
  }

  private void notification(Operation operation) {
    Api.Notice notice = requireNonNull(api.notices.get(operation.name()));
    out.open("[" + words.real.reply(operation) + "] =")
        .line(".policy = " + Calls.policy(api, words, (Operation) notice.content().element) + ",")
        .line(".cb = " + words.function(notice.content(), "parse") + ",")
        .line(".alloc_sz = sizeof(" + signatures.notice(notice) + "),")
        .line(".free = (void *)" + signatures.free(notice).name() + ",")
        .close(",");
  }
}
