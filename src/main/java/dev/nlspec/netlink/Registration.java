package dev.nlspec.netlink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A generic netlink family, as the controller describes it.
 *
 * @param operations the flags of each command, in the kernel's order
 * @param groups the id of each multicast group
 */
public record Registration(
    String name,
    int id,
    int version,
    int headerSize,
    int maxAttribute,
    Map<Integer, Integer> operations,
    Map<String, Integer> groups) {
  private static final int CONTROLLER = 16;
  private static final int CONTROLLER_VERSION = 1;

  // The CTRL_CMD_ ids.
  private static final int GET_FAMILY = 3;
  private static final int GET_POLICY = 10;

  // The CTRL_ATTR_ ids.
  private static final int FAMILY_ID = 1;
  private static final int FAMILY_NAME = 2;
  private static final int VERSION = 3;
  private static final int HEADER_SIZE = 4;
  private static final int MAX_ATTRIBUTE = 5;
  private static final int OPERATIONS = 6;
  private static final int GROUPS = 7;

  // The CTRL_ATTR_OP_ and CTRL_ATTR_MCAST_GRP_ ids.
  private static final int OPERATION_ID = 1;
  private static final int OPERATION_FLAGS = 2;
  private static final int GROUP_NAME = 1;
  private static final int GROUP_ID = 2;

  /** Returns the request for all families. Unlike a question for one name, it loads no module. */
  public static Request listRequest() {
    return Request.generic(CONTROLLER, GET_FAMILY, CONTROLLER_VERSION, Frame.DUMP);
  }

  /** Returns the request for one family, which may have the kernel load its module. */
  public static Request nameRequest(String name) {
    return Request.generic(CONTROLLER, GET_FAMILY, CONTROLLER_VERSION, Frame.ACK)
        .attribute(FAMILY_NAME, (name + "\0").getBytes(UTF_8));
  }

  public Request policyRequest() {
    return Request.generic(CONTROLLER, GET_POLICY, CONTROLLER_VERSION, Frame.DUMP)
        .attribute(
            FAMILY_ID,
            ByteBuffer.allocate(Short.BYTES)
                .order(ByteOrder.nativeOrder())
                .putShort((short) id)
                .array());
  }

  /** Returns the attributes of one of the controller's messages. */
  public static Map<Integer, Tlv> attributesOf(Frame frame) {
    if (frame.type() != CONTROLLER) {
      throw new NetlinkException(
          "a message of type " + frame.type() + " is not from the generic netlink controller");
    }
    return Tlv.byId(Tlv.split(frame.payload(), Frame.GENERIC_HEADER_BYTES));
  }

  /** Returns the family that one of the controller's messages is about. */
  public static int idIn(Map<Integer, Tlv> attributes) {
    return number(attributes, FAMILY_ID, "family id");
  }

  public static Registration of(Frame frame) {
    Map<Integer, Tlv> all = attributesOf(frame);
    Map<Integer, Integer> operations = new LinkedHashMap<>();
    for (Map<Integer, Tlv> operation : array(all.get(OPERATIONS))) {
      operations.merge(
          number(operation, OPERATION_ID, "operation id"),
          number(operation, OPERATION_FLAGS, "operation's flags"),
          (a, b) -> a | b);
    }
    Map<String, Integer> groups = new TreeMap<>();
    for (Map<Integer, Tlv> group : array(all.get(GROUPS))) {
      groups.put(
          required(group, GROUP_NAME, "group name").text(), number(group, GROUP_ID, "group id"));
    }
    return new Registration(
        required(all, FAMILY_NAME, "family name").text(),
        idIn(all),
        number(all, VERSION, "version"),
        number(all, HEADER_SIZE, "header size"),
        number(all, MAX_ATTRIBUTE, "highest attribute"),
        operations,
        groups);
  }

  private static List<Map<Integer, Tlv>> array(@Nullable Tlv nest) {
    return nest == null
        ? List.of()
        : nest.nested().stream().map(item -> Tlv.byId(item.nested())).toList();
  }

  private static int number(Map<Integer, Tlv> attributes, int id, String what) {
    long number = required(attributes, id, what).number();
    if (number < 0 || number > Integer.MAX_VALUE) {
      throw new NetlinkException("the " + what + " is out of range");
    }
    return (int) number;
  }

  private static Tlv required(Map<Integer, Tlv> attributes, int id, String what) {
    Tlv attribute = attributes.get(id);
    if (attribute == null) {
      throw new NetlinkException("a message of the controller lacks the " + what);
    }
    return attribute;
  }
}
