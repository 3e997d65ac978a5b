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
  private final ApiNames names;
  private final Signatures signatures;
  private final CText out;

  SourceFile(Api api, ApiNames names, CText out) {
    this.api = api;
    this.names = names;
    this.signatures = new Signatures(names);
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
    new YnlPolicies(api, names, out).write();
    shapes();
    Frees frees = new Frees(names, out);
    for (Api.Call call : api.calls) {
      frees.write(call);
      new Calls(api, names, out).write(call);
    }
    api.notifications.values().stream().distinct().forEach(frees::write);
    family();
  }

  /** Defines each linked id as a macro too, since the headers at build time may be older. */
  private void linkedValues() {
    Map<String, BigInteger> values = names.real.linkedValues();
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
      out.line("if (op == " + names.real.reply(operation) + ")")
          .line("\treturn " + CText.string(operation.name()) + ";");
    }
    out.line("return NULL;").close("");
  }

  /** Flags are named by their lowest bit. */
  private void entryNames(Enumeration values) {
    Map<BigInteger, String> byValue = new TreeMap<>();
    values.entries().stream()
        .filter(entry -> entry.position().bitLength() < Long.SIZE)
        .forEach(entry -> byValue.put(entry.position(), entry.name()));
    signatures.entryName(values).define(out);
    out.line("long long key = " + (values.isFlags() ? "__builtin_ffsll(value) - 1;" : "value;"))
        .gap()
        .open("switch (key)");
    byValue.forEach(
        (value, name) ->
            out.line("case " + CText.number(value) + ": return " + CText.string(name) + ";"));
    out.close("").line("return NULL;").close("");
  }

  private void shapes() {
    Frees frees = new Frees(names, out);
    Encoders encoders = new Encoders(names, out);
    Parsers parsers = new Parsers(api, names, out);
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
    fields.put("hdr_len", names.headerLength(!family.isRaw(), api.header));
    if (family.isRaw()) {
      fields.put("is_classic", "true");
      fields.put("classic_id", String.valueOf(family.protocolNumber()));
    }
    if (!api.notifications.isEmpty()) {
      String table = names.own("notifications");
      out.gap().open("static const struct ynl_ntf_info " + table + "[] =");
      byReplyId(api.operations.stream().filter(Operation::isNotification))
          .forEach(this::notification);
      out.close(";");
      fields.put("ntf_info", table);
      fields.put("ntf_info_size", "sizeof(" + table + ") / sizeof(struct ynl_ntf_info)");
    }
    out.gap()
        .open("const struct ynl_family " + names.familyVariable() + " =")
        .fields(fields)
        .close(";");
  }

  private void notification(Operation operation) {
    Api.Notification notification = requireNonNull(api.notifications.get(operation.name()));
    out.open("[" + names.real.reply(operation) + "] =")
        .line(".policy = " + names.policyAddress((Operation) notification.content().element) + ",")
        .line(".cb = " + names.function(notification.content(), "parse") + ",")
        .line(".alloc_sz = sizeof(" + signatures.notification(notification) + "),")
        .line(".free = (void *)" + signatures.free(notification).name() + ",")
        .close(",");
  }
}
