package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;

/**
 * Writes the code that frees what structs hold. A recursive nest is held by a pointer. In a request
 * the caller owns the struct that it points to; in a reply the parser has allocated it. So a nest
 * with such pointers has a second function, for replies.
 */
record Frees(ApiNames names, CText out) {
  /** Returns the function that empties a shape which the parser has filled. */
  Signature release(Shape shape) {
    return new Signature(
        "static void", names.function(shape, "release"), names.struct(shape) + " *obj");
  }

  static boolean hasRelease(Shape shape) {
    return shape.received && (shape.holdsPointers || shape.isMessage());
  }

  /** Writes the functions of a nest or a request, and the one that empties a reply. */
  void write(Shape shape) {
    if (hasRelease(shape)) {
      release(shape).define(out);
      members(shape, true);
      out.close("");
    }
    if (!shape.isMessage() || shape.sent) {
      new Signatures(names).free(shape).define(out);
      members(shape, false);
      if (shape.isMessage()) {
        out.line("free(obj);");
      }
      out.close("");
    }
  }

  private void members(Shape shape, boolean parsed) {
    shape.slots.forEach(slot -> member(slot, "obj->", slot.isPointerIn(shape), parsed));
  }

  void member(Slot slot, String object, boolean pointer, boolean parsed) {
    String member = slot.in(object);
    Shape inner = slot.inner();
    String empty =
        inner == null
            ? ""
            : names.function(inner, parsed && hasRelease(inner) ? "release" : "free");
    if (slot.isArray() && (inner != null || slot.kind() == Slot.Kind.BLOB)) {
      out.line("for (unsigned int i = 0; i < " + slot.markIn(object) + "; i++)")
          .line("\t" + (inner == null ? "free(" : empty + "(&") + member + "[i]);");
    } else if (pointer) {
      out.line("if (" + member + ")").line("\t" + empty + "(" + member + ");");
    } else if (inner != null) {
      out.line(empty + "(&" + member + ");");
    }
    if (slot.marker() != Slot.Marker.PRESENT || (pointer && parsed)) {
      out.line("free(" + member + ");");
    }
  }

  /** Writes the function that frees what a call returns. */
  void write(Api.Call call) {
    Shape reply = call.reply();
    Signatures signatures = new Signatures(names);
    if (reply != null && call.isDump()) {
      signatures.freeList(call).define(out);
      out.open("while (list && (void *)list != YNL_LIST_END)")
          .line(signatures.list(call) + " *next = list->next;")
          .gap()
          .line(release(reply).name() + "(&list->obj);")
          .line("free(list);")
          .line("list = next;")
          .close("")
          .close("");
    } else if (reply != null) {
      signatures
          .free(reply)
          .define(out)
          .line(release(reply).name() + "(obj);")
          .line("free(obj);")
          .close("");
    }
  }

  void write(Api.Notification notification) {
    new Signatures(names)
        .free(notification)
        .define(out)
        .line(release(notification.content()).name() + "(&ntf->obj);")
        .line("free(ntf);")
        .close("");
  }
}
