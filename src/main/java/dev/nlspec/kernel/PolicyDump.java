package dev.nlspec.kernel;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.netlink.Conversation;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.NetlinkException;
import dev.nlspec.netlink.Registration;
import dev.nlspec.netlink.Tlv;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the controller's dump of one family's policies. Internal. */
public final class PolicyDump {
  // The CTRL_ATTR_ ids.
  private static final int POLICY = 8;
  private static final int OPERATION_POLICY = 9;

  // The CTRL_ATTR_POLICY_ ids.
  private static final int DO_POLICY = 1;
  private static final int DUMP_POLICY = 2;

  // The NL_POLICY_TYPE_ATTR_ ids.
  private static final int TYPE = 1;
  private static final int MIN_SIGNED = 2;
  private static final int MAX_SIGNED = 3;
  private static final int MIN_UNSIGNED = 4;
  private static final int MAX_UNSIGNED = 5;
  private static final int MIN_LENGTH = 6;
  private static final int MAX_LENGTH = 7;
  private static final int INNER_POLICY = 8;
  private static final int BITFIELD32_MASK = 10;
  private static final int MASK = 12;

  /** The words for the kernel's numbers of attribute types, from 1. */
  private static final List<String> TYPES =
      List.of(
          "flag",
          "u8",
          "u16",
          "u32",
          "u64",
          "s8",
          "s16",
          "s32",
          "s64",
          "binary",
          "string",
          Accepted.NUL_STRING,
          "nest",
          Accepted.NESTED_ARRAY,
          "bitfield32",
          "sint",
          "uint");

  private final SortedMap<Integer, SortedMap<Integer, Accepted>> policies = new TreeMap<>();
  private final Map<Integer, Integer> doPolicies = new HashMap<>();
  private final Map<Integer, Integer> dumpPolicies = new HashMap<>();
  private final List<Integer> filedUnderZero = new ArrayList<>();

  private PolicyDump() {}

  /** A refused dump, as with ENODATA for a family without policies, leaves the policies unknown. */
  public static KernelFamily read(Registration family, Conversation.Answer answer) {
    PolicyDump dump = new PolicyDump();
    for (Frame frame : answer.verdict().isSuccess() ? answer.frames() : List.<Frame>of()) {
      Map<Integer, Tlv> attributes = Registration.attributesOf(frame);
      if (Registration.idIn(attributes) != family.id()) {
        throw new NetlinkException(
            "a policy of another family is among those of " + quote(family.name()));
      }
      Optional.ofNullable(attributes.get(POLICY))
          .ifPresent(nest -> nest.nested().forEach(dump::policy));
      Optional.ofNullable(attributes.get(OPERATION_POLICY))
          .ifPresent(nest -> nest.nested().forEach(dump::operation));
    }
    dump.assignMisfiled(family);
    SortedMap<Integer, KernelOperation> operations = new TreeMap<>();
    family
        .operations()
        .forEach(
            (id, flags) ->
                operations.put(
                    id,
                    new KernelOperation(
                        KernelOperation.words(flags),
                        dump.doPolicies.get(id),
                        dump.dumpPolicies.get(id))));
    return new KernelFamily(
        family.name(),
        family.version(),
        family.headerSize(),
        family.maxAttribute(),
        new TreeSet<>(family.groups().keySet()),
        operations,
        dump.policies);
  }

  private void operation(Tlv operation) {
    Map<Integer, Tlv> modes = Tlv.byId(operation.nested());
    Integer forDo = index(modes.get(DO_POLICY));
    Integer forDump = index(modes.get(DUMP_POLICY));
    if (forDo != null) {
      doPolicies.put(operation.id(), forDo);
    }
    if (forDump != null && forDo == null && operation.id() == 0) {
      filedUnderZero.add(forDump);
    } else if (forDump != null) {
      dumpPolicies.put(operation.id(), forDump);
    }
  }

  /**
   * Some kernels file the policy of every dump-only operation under 0, in the order of the
   * operations. If there are as many of those as operations that lack their policy, they pair up.
   */
  private void assignMisfiled(Registration family) {
    List<Integer> lacking =
        family.operations().entrySet().stream()
            .filter(
                operation ->
                    KernelOperation.words(operation.getValue())
                        .contains(KernelOperation.HAS_POLICY))
            .map(Map.Entry::getKey)
            .filter(id -> !doPolicies.containsKey(id) && !dumpPolicies.containsKey(id))
            .toList();
    if (lacking.size() == filedUnderZero.size()) {
      for (int i = 0; i < lacking.size(); i++) {
        dumpPolicies.put(lacking.get(i), filedUnderZero.get(i));
      }
    }
  }

  private void policy(Tlv policy) {
    for (Tlv attribute : policy.nested()) {
      policies
          .computeIfAbsent(policy.id(), index -> new TreeMap<>())
          .put(attribute.id(), accepted(attribute));
    }
  }

  /** Reads the policy of one attribute, from a dump or an extended ACK. */
  public static Accepted accepted(Tlv attribute) {
    Map<Integer, Tlv> facts = Tlv.byId(attribute.nested());
    int type = requireNonNullElse(index(facts.get(TYPE)), 0);
    return new Accepted(
        type >= 1 && type <= TYPES.size() ? TYPES.get(type - 1) : "unknown-" + type,
        facts.containsKey(MIN_SIGNED)
            ? signed(facts.get(MIN_SIGNED))
            : unsigned(facts.get(MIN_UNSIGNED)),
        facts.containsKey(MAX_SIGNED)
            ? signed(facts.get(MAX_SIGNED))
            : unsigned(facts.get(MAX_UNSIGNED)),
        unsigned(facts.get(MIN_LENGTH)),
        unsigned(facts.get(MAX_LENGTH)),
        unsigned(facts.getOrDefault(MASK, facts.get(BITFIELD32_MASK))),
        index(facts.get(INNER_POLICY)));
  }

  private static @Nullable Integer index(@Nullable Tlv attribute) {
    return attribute == null ? null : (int) (attribute.number() & Integer.MAX_VALUE);
  }

  private static BigInteger signed(Tlv attribute) {
    return BigInteger.valueOf(attribute.number());
  }

  private static @Nullable BigInteger unsigned(@Nullable Tlv attribute) {
    return attribute == null ? null : new BigInteger(Long.toUnsignedString(attribute.number()));
  }
}
