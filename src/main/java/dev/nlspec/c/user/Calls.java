package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;

/** Writes the functions that send a request and wait for its answer. */
record Calls(Api api, ApiNames names, CText out) {
  void write(Api.Call call) {
    Signatures signatures = new Signatures(names);
    Shape reply = call.reply();
    boolean returnsList = call.isDump() && reply != null;
    signatures.call(call).define(out);
    out.open("struct " + (returnsList ? "ynl_dump_state" : "ynl_req_state") + " state =");
    out.line(".yarg = { .ys = ys, .rsp_policy = " + names.policyAddress(call.operation()) + " },");
    if (reply != null) {
      out.line(".cb = " + names.function(reply, "parse") + ",")
          .line(".rsp_cmd = " + names.real.reply(call.operation()) + ",");
    } else {
      // No message has this id, so one that comes is taken for a notification.
      out.line(".rsp_cmd = ~0U,");
    }
    if (returnsList) {
      out.line(".alloc_sz = sizeof(" + signatures.list(call) + "),");
    }
    out.close(";");
    request(call);
    out.gap();
    if (reply == null) {
      out.line("return ynl_exec(ys, nlh, &state) < 0 ? -1 : 0;");
    } else if (returnsList) {
      finish("ynl_exec_dump", signatures.freeList(call), "state.first");
    } else {
      out.line("state.yarg.data = calloc(1, sizeof(" + names.struct(reply) + "));")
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
    String id = names.real.request(operation);
    String kind = call.isDump() ? "dump" : "req";
    String doFlags = request == null ? ", 0" : ", req->_nlmsg_flags";
    // The version is 1 whatever the spec says, as in the kernel's generator.
    String start =
        api.family.isRaw()
            ? "ynl_msg_start_" + kind + "(ys, " + id + (call.isDump() ? "" : doFlags) + ")"
            : "ynl_gemsg_start_" + kind + "(ys, ys->family_id, " + id + ", 1)";
    Struct header = api.family.struct(operation.fixedHeader());
    out.line("struct nlmsghdr *nlh = " + start + ";")
        .gap()
        .line("ys->req_policy = state.yarg.rsp_policy;")
        .line("ys->req_hdr_len = " + names.headerLength(!api.family.isRaw(), header) + ";");
    if (request != null) {
      new Encoders(names, out).members(request, "req->");
    } else if (header != null) {
      out.line("nlu_put_header(nlh, NULL, sizeof(" + names.struct(header) + "));");
    }
  }
}
