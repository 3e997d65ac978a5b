package dev.nlspec.schema;

import static dev.nlspec.finding.Phrases.quote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Validates against one level's schema and turns each violation into a finding. */
record Validation(SchemaFolder folder, String file, String level, SchemaFolder bundled) {
  /** A key up to this length may have one wrong letter and count as a typo; a longer one, two. */
  private static final int SHORT_KEY = 5;

  /**
   * The outcome of one validation.
   *
   * @param typos the keys that are plainly misspelt, each with the key that was meant
   * @param complete whether the validator got to the end
   */
  record Verdict(List<Finding> findings, Map<Span, String> typos, boolean complete) {}

  Verdict judge(Mapping spec, Predicate<String> extraKeys) {
    JsonNode json = JsonTrees.of(spec);
    ErrorList errors = folder.validate(file, json);
    if (errors.isEmpty()) {
      return new Verdict(List.of(), Map.of(), true);
    }
    Map<Span, String> typos = new HashMap<>();
    LevelAdvice advice = new LevelAdvice(bundled, json);
    List<Finding> findings = new ArrayList<>();
    for (Violation violation : Violation.of(errors)) {
      Place place = Place.find(spec, violation.steps());
      if (violation.isForbiddenKey() && extraKeys.test(String.valueOf(place.key()))) {
        continue;
      }
      if (violation.steps().equals(List.of("protocol"))) {
        findings.add(Wording.unknownWord(place, SchemaCheck.LEVELS));
        continue;
      }
      Finding finding =
          violation.isForbiddenKey() ? unknownKey(violation, place) : Wording.of(violation, place);
      if (!errors.isFull() && LevelAdvice.concerns(violation)) {
        finding = advised(finding, violation, place, advice);
      }
      Fix fix = finding.fix();
      if (violation.isForbiddenKey() && fix != null) {
        typos.put(fix.span(), fix.replacement());
      }
      findings.add(finding);
    }
    return new Verdict(Finding.inOrder(findings), typos, !errors.isFull());
  }

  private Finding advised(Finding finding, Violation violation, Place place, LevelAdvice advice) {
    if (!folder.isBundled() && advice.allows(level, violation.steps())) {
      return finding
          .withFix(null)
          .withHelp(folder.describe(file) + " lacks it; the schema of Linux 7.3 has it");
    }
    Optional<String> needed = advice.levelFor(violation.steps(), level);
    if (needed.isEmpty()) {
      return finding;
    }
    String subject =
        violation.isForbiddenKey()
            ? quote(String.valueOf(place.key())) + " in " + place.owner()
            : quote(place.key() + ": " + place.node());
    return SchemaFaults.LEVEL
        .at(
            finding.span(),
            subject + " needs the " + needed.get() + " level, and this spec is " + level)
        .withHelp("do without it, or set 'protocol: " + needed.get() + "'");
  }

  private Finding unknownKey(Violation violation, Place place) {
    String key = String.valueOf(place.key());
    Finding finding =
        SchemaFaults.UNKNOWN_KEY.at(
            place.keySpan(), quote(key) + " is not a key of " + place.owner());
    List<String> known = new ArrayList<>();
    folder
        .enclosing(violation.error())
        .path("properties")
        .fieldNames()
        .forEachRemaining(known::add);
    Mapping parent = place.parent();
    List<String> unused = known.stream().filter(k -> parent == null || !parent.has(k)).toList();
    // A real key is more likely out of place than misspelt.
    List<String> homes = homes(key, known);
    if (!homes.isEmpty()) {
      return finding.withHelp("it belongs " + Wording.under(homes));
    }
    Optional<String> typo =
        Synonyms.key(key, unused)
            .filter(
                meant ->
                    !meant.equals("entries")
                        || (parent != null && parent.get(key) instanceof Sequence))
            .or(() -> Spelling.within(key.length() > SHORT_KEY ? 2 : 1, key, unused));
    if (typo.isPresent()) {
      return finding
          .withHelp("did you mean " + quote(typo.get()) + "?")
          .withFix(Fix.unsafe("write " + quote(typo.get()), place.keySpan(), typo.get()));
    }
    List<String> above = Vocabulary.above(key);
    if (above.size() == 1 && known.stream().noneMatch(Vocabulary.below(above.get(0))::contains)) {
      return finding.withHelp("it belongs " + Wording.under(above));
    }
    String suggestion = Spelling.suggestion(key, unused);
    return finding.withHelp(
        suggestion != null
            ? suggestion
            : unused.isEmpty() ? "remove it" : "remove it, or use " + Wording.choices(key, unused));
  }

  /** Returns the mappings among the keys of a place in which a key would be right. */
  private static List<String> homes(String key, List<String> known) {
    return Vocabulary.above(key).stream()
        .filter(home -> known.contains(home) && !Vocabulary.takesList(home))
        .toList();
  }
}
