package dev.nlspec.c.user;

import static java.util.Objects.requireNonNull;

import dev.nlspec.model.Enumeration;
import java.util.ArrayList;
import java.util.List;

/** The functions that the header declares and the source defines. */
record Signatures(Vocabulary words) {
  Signature operationName() {
    return new Signature("const char *", words.own("op_str"), "int op");
  }

  Signature entryName(Enumeration values) {
    return new Signature(
        "const char *", words.of(values, "str"), words.enumType(values, "int") + " value");
  }

  Signature free(Shape shape) {
    return new Signature("void", words.function(shape, "free"), words.struct(shape) + " *obj");
  }

  String list(Api.Call dump) {
    return words.struct(dump, requireNonNull(dump.list()));
  }

  Signature freeList(Api.Call dump) {
    return new Signature("void", words.symbol(dump, dump.list() + "_free"), list(dump) + " *list");
  }

  String notice(Api.Notice notice) {
    return words.struct(notice.content(), notice.stem());
  }

  Signature free(Api.Notice notice) {
    return new Signature(
        "void", words.symbol(notice.content(), notice.stem() + "_free"), notice(notice) + " *ntf");
  }

  Signature call(Api.Call call) {
    List<String> parameters = new ArrayList<>(List.of("struct ynl_sock *ys"));
    if (call.request() != null) {
      parameters.add(words.struct(call.request()) + " *req");
    }
    Shape reply = call.reply();
    String result =
        reply == null ? "int" : (call.isDump() ? list(call) : words.struct(reply)) + " *";
    return new Signature(result, words.function(call), parameters);
  }
}
