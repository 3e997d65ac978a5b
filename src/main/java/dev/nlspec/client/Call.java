package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.Request;

/**
 * One request that the user asks for.
 *
 * @param flags further NLM_F_ flags
 */
public record Call(Operation operation, boolean dump, JsonNode input, int flags) {

  /** Returns a call whose operation exists and has the mode, and whose input can be encoded. */
  public static Call checked(Family family, String name, boolean dump, JsonNode input, int flags) {
    Operation operation = operation(family, name);
    if (!operation.isCall() || operation.mode(dump) == null) {
      throw new Failure(
          operation.title()
              + " has no "
              + (dump ? "dump" : "do")
              + (operation.isCall() ? "; use --" + (dump ? "do" : "dump") : ""));
    }
    Call call = new Call(operation, dump, input, flags);
    call.encode(family, call.start(family, 0));
    return call;
  }

  static Operation operation(Family family, String name) {
    Operation operation = family.operations().get(name);
    if (operation == null) {
      throw new Failure(
          "operation "
              + Spelling.notIn(
                  name, "family " + quote(family.name()), family.operations().names()));
    }
    return operation;
  }

  /** Returns the request's headers, for the family's id in this kernel. */
  Request start(Family family, int familyId) {
    long id = requireNonNull(operation.requestId());
    if (id < 0 || id > family.largestMessageId()) {
      throw new Failure(operation.title() + " has id " + id + ", which netlink cannot carry");
    }
    // Some kernels answer a dump as a do, and then only an ACK marks the end.
    int all = flags | Frame.ACK | (dump ? Frame.DUMP : 0);
    return family.isRaw()
        ? new Request((int) id, all)
        : Request.generic(familyId, (int) id, family.version().intValue(), all);
  }

  MessageEncoder encode(Family family, Request request) {
    Struct header = family.struct(operation.fixedHeader());
    if (header == null && operation.fixedHeader() != null) {
      throw Failure.at(
          operation.fixedHeader().span(), "no struct is named " + quote(operation.fixedHeader()));
    }
    MessageEncoder encoder = new MessageEncoder(family, request);
    encoder.encode(header, family.setOf(operation), input);
    return encoder;
  }
}
