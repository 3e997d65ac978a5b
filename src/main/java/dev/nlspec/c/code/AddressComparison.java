package dev.nlspec.c.code;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds an attribute that is described as one version of IP address and carries the other. */
record AddressComparison(Family family, Attribute attribute, String symbol, List<Fact> facts) {
  Optional<Finding> run() {
    boolean both = withSizeOf(Shape.IPV4).isPresent() && withSizeOf(Shape.IPV6).isPresent();
    String hint = attribute.displayHint();
    if (attribute.type().isInteger()) {
      boolean addresses =
          hint.startsWith("ipv")
              || facts.stream().anyMatch(fact -> fact.shape().address() != Shape.Address.UNKNOWN);
      return both && addresses && attribute.type().width() == Integer.BYTES
          ? report(Claims.words(attribute), Shape.IPV6, true)
          : Optional.empty();
    }
    return switch (hint) {
      case "ipv4" -> report(Shape.IPV4.words(), Shape.IPV6, both);
      case "ipv6" -> report(Shape.IPV6.words(), Shape.IPV4, both);
      default -> Optional.empty();
    };
  }

  /** Reports the first fact that has the size of the other version, if there is one. */
  private Optional<Finding> report(String claimed, Shape other, boolean both) {
    Map<String, String> keys =
        attribute.type().isInteger()
            ? Claims.keysFor(attribute, Shape.IPV6)
            : new LinkedHashMap<>();
    keys.put("display-hint", both ? "ipv4-or-v6" : other.equals(Shape.IPV6) ? "ipv6" : "ipv4");
    return withSizeOf(other)
        .map(
            fact ->
                CodeFaults.ADDRESS
                    .at(
                        attribute.span(),
                        Phrases.quote(attribute.name())
                            + " is "
                            + claimed
                            + " in the spec, but the code "
                            + (both ? "also " : "")
                            + fact.role().verb()
                            + " "
                            + symbol
                            + " as "
                            + other.words())
                    .withRelated(fact.span(), fact.words())
                    .withHelp(
                        Claims.advice(attribute, keys)
                            + (both ? "; with a schema that lacks this hint, give none" : ""))
                    .withFix(Claims.fix(family, attribute, keys)));
  }

  private Optional<Fact> withSizeOf(Shape address) {
    return facts.stream()
        .filter(fact -> fact.shape().isExact() && fact.shape().most() == address.most())
        .findFirst();
  }
}
