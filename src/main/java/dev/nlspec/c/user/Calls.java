package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import org.jspecify.annotations.Nullable;

/** Writes the functions that send a request and wait for its answer. */
record Calls(Api api, Vocabulary words, CText out) {
  /** Returns the number of bytes before the first attribute of a payload. */
  static String headerLength(Vocabulary words, boolean generic, @Nullable Struct header) {
    if (header == null) {
      return generic ? "GENL_HDRLEN" : "0";
    }
    return (generic ? "GENL_HDRLEN + " : "") + "sizeof(" + words.struct(header) + ")";
  }

  /** Returns the address of the policy of an operation's attributes. */
  static String policy(Api api, Vocabulary words, Operation operation) {
    AttributeSet set = api.family.setOf(operation);
    return set == null ? "NULL" : "&" + words.of(set, "nest");
  }

  void write(Api.Call call) {
    Signatures signatures = new Signatures(words);
    Shape reply = call.reply();
    boolean listed = call.isDump() && reply != null;
    signatures.call(call).define(out);
    out.open("struct " + (listed ? "ynl_dump_state" : "ynl_req_state") + " state =");
    out.line(".yarg = { .ys = ys, .rsp_policy = " + policy(api, words, call.operation()) + " },");
    if (reply != null) {
      out.line(".cb = " + words.function(reply, "parse") + ",")
          .line(".rsp_cmd = " + words.real.reply(call.operation()) + ",");
    } else {
      // No message has this id, so one that comes is taken for a notification.
      out.line(".rsp_cmd = ~0U,");
    }
    if (listed) {
      out.line(".alloc_sz = sizeof(" + signatures.list(call) + "),");
    }
    out.close(";");
    request(call);
    out.gap();
    if (reply == null) {
      out.line("return ynl_exec(ys, nlh, &state) < 0 ? -1 : 0;");
    } else if (listed) {
      finish("ynl_exec_dump", signatures.freeList(call), "state.first");
    } else {
      out.line("state.yarg.data = calloc(1, sizeof(" + words.struct(reply) + "));")
          .line("if (!state.yarg.data)")
          .line("\treturn NULL;");
      finish("ynl_exec", signatures.free(reply), "state.yarg.data");
    }
    out.close("");
  }

  private void finish(String exec, Signature free, String result) {
    out.line("if (" + exec + "(ys, nlh, &state) >= 0)")
        .line("\treturn " + result + ";")
        .line(free.name() + "(" + result + ");")
        .line("return NULL;");
  }

  private void request(Api.Call call) {
    Operation operation = call.operation();
    Shape request = call.request();
    String id = words.real.request(operation);
    String kind = call.isDump() ? "dump" : "req";
    String flags = call.isDump() ? "" : request == null ? ", 0" : ", req->_nlmsg_flags";
    // The version is 1 whatever the spec says, as in the kernel's generator.
    String start =
        api.family.isRaw()
            ? "ynl_msg_start_" + kind + "(ys, " + id + flags + ")"
            : "ynl_gemsg_start_" + kind + "(ys, ys->family_id, " + id + ", 1)";
    Struct header = api.family.struct(operation.fixedHeader());
    out.line("struct nlmsghdr *nlh = " + start + ";")
        .gap()
        .line("ys->req_policy = state.yarg.rsp_policy;")
        .line("ys->req_hdr_len = " + headerLength(words, !api.family.isRaw(), header) + ";");
    if (request != null) {
      new Encoders(words, out).members(request, "req->");
    } else if (header != null) {
      out.line("nlu_put_header(nlh, NULL, sizeof(" + words.struct(header) + "));");
    }
  }
}
