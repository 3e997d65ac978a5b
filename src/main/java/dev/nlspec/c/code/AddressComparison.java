package dev.nlspec.c.code;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds an attribute that is described as one version of IP address and carries the other. */
record AddressComparison(Attribute attribute, String symbol, List<Fact> facts) {
  Optional<Finding> run() {
    String hint = attribute.displayHint();
    boolean integer = attribute.type().isInteger();
    Optional<Fact> four = withSizeOf(Shape.IPV4);
    Optional<Fact> sixteen = withSizeOf(Shape.IPV6);
    boolean both = four.isPresent() && sixteen.isPresent();
    boolean addresses =
        hint.startsWith("ipv")
            || facts.stream().anyMatch(fact -> fact.shape().address() != Shape.Address.UNKNOWN);
    boolean onlyFour =
        integer
            ? both && addresses && attribute.type().width() == Integer.BYTES
            : hint.equals("ipv4");
    Fact other =
        (onlyFour ? sixteen : hint.equals("ipv6") && !integer ? four : Optional.<Fact>empty())
            .orElse(null);
    if (other == null) {
      return Optional.empty();
    }
    Map<String, String> keys =
        integer ? Claims.keysFor(attribute, Shape.IPV6) : new LinkedHashMap<>();
    keys.put("display-hint", both ? "ipv4-or-v6" : onlyFour ? "ipv6" : "ipv4");
    return Optional.of(
        CodeFaults.ADDRESS
            .at(
                attribute.span(),
                Phrases.quote(attribute.name())
                    + " is "
                    + (integer
                        ? Claims.words(attribute)
                        : (onlyFour ? Shape.IPV4 : Shape.IPV6).words())
                    + " in the spec, but the code "
                    + (both ? "also " : "")
                    + other.role().verb()
                    + " "
                    + symbol
                    + " as "
                    + (onlyFour ? Shape.IPV6 : Shape.IPV4).words())
            .withRelated(other.span(), other.words())
            .withHelp(
                Claims.advice(attribute, keys)
                    + (both ? "; with a schema that lacks this hint, give none" : "")));
  }

  private Optional<Fact> withSizeOf(Shape address) {
    return facts.stream()
        .filter(fact -> fact.shape().isExact() && fact.shape().most() == address.most())
        .findFirst();
  }
}
