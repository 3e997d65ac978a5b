package dev.nlspec.c.user;

import static java.util.Objects.requireNonNull;

import dev.nlspec.model.Enumeration;
import java.util.ArrayList;
import java.util.List;

/** The functions that the header declares and the source defines. */
record Signatures(ApiNames names) {
  Signature operationName() {
    return new Signature("const char *", names.own("op_str"), "int op");
  }

  Signature entryName(Enumeration values) {
    return new Signature(
        "const char *", names.of(values, "str"), names.enumType(values, "int") + " value");
  }

  Signature free(Shape shape) {
    return new Signature("void", names.function(shape, "free"), names.struct(shape) + " *obj");
  }

  String list(Api.Call dump) {
    return names.struct(dump, requireNonNull(dump.list()));
  }

  Signature freeList(Api.Call dump) {
    return new Signature("void", names.symbol(dump, dump.list() + "_free"), list(dump) + " *list");
  }

  String notification(Api.Notification notification) {
    return names.struct(notification.content(), notification.stem());
  }

  Signature free(Api.Notification notification) {
    return new Signature(
        "void",
        names.symbol(notification.content(), notification.stem() + "_free"),
        notification(notification) + " *ntf");
  }

  Signature call(Api.Call call) {
    List<String> parameters = new ArrayList<>(List.of("struct ynl_sock *ys"));
    if (call.request() != null) {
      parameters.add(names.struct(call.request()) + " *req");
    }
    Shape reply = call.reply();
    String result =
        reply == null ? "int" : (call.isDump() ? list(call) : names.struct(reply)) + " *";
    return new Signature(result, names.function(call), parameters);
  }
}
