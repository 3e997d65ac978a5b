package dev.nlspec.schema;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The slips behind a file's YAML and schema errors, and the file as it was meant. A slip is a small
 * typing mistake, such as a missing dash, and counts only if undoing it ends the error. A file
 * without errors is not searched. Internal.
 */
public final class Slips {
  private static final int MOST_SLIPS = 20;
  private static final Pattern LINE_NUMBER = Pattern.compile("(?<=\\bline )\\d{1,9}\\b");

  private final List<Finding> findings = new ArrayList<>();

  /** The last repair comes first. */
  private final Deque<Repair> repairs = new ArrayDeque<>();

  private SlipSearch.State state;

  private Slips(SlipSearch.State state) {
    this.state = state;
  }

  /**
   * Looks for slips.
   *
   * @param checked the schema's verdict on the document, or null if it has no tree
   */
  public static Slips in(
      Document document,
      SchemaCheck.@Nullable Result checked,
      Function<Mapping, SchemaCheck.Result> schema) {
    return in(document, checked, schema, () -> true);
  }

  /** Looks for slips, and asks before each repair whether there is time to try it. */
  public static Slips in(
      Document document,
      SchemaCheck.@Nullable Result checked,
      Function<Mapping, SchemaCheck.Result> schema,
      BooleanSupplier mayTry) {
    Slips slips = new Slips(SlipSearch.state(document, checked));
    if (checked != null && !checked.complete()) {
      return slips;
    }
    SlipSearch search = new SlipSearch(schema, mayTry);
    while (!slips.state.faults().isEmpty() && slips.findings.size() < MOST_SLIPS) {
      SlipSearch.Found found = search.find(slips.state).orElse(null);
      if (found == null) {
        break;
      }
      slips.findings.add(slips.inOriginal(found.finding()));
      slips.repairs.push(found.repair());
      slips.state = found.after();
    }
    return slips;
  }

  public boolean isEmpty() {
    return findings.isEmpty();
  }

  /** Returns the document with the slips undone. */
  public Document meant() {
    return state.document();
  }

  /** Returns the slips, and the YAML and schema errors that they do not explain. */
  public List<Finding> errors() {
    return with(state.faults());
  }

  /** Returns the slips, and findings about the {@link #meant} text at their places in the file. */
  public List<Finding> with(List<Finding> others) {
    List<Finding> all = new ArrayList<>(findings);
    for (Finding other : others) {
      Finding moved = inOriginal(other);
      // The repair wrote that line, so a style finding on it would blame the author wrongly.
      if (!other.rule().startsWith("style/") || !isRepaired(other.span())) {
        all.add(moved);
      }
    }
    return Finding.inOrder(all);
  }

  private boolean isRepaired(Span place) {
    Span span = place;
    for (Repair repair : repairs) {
      span = repair.before(span);
      if (repair.touches(span.line())) {
        return true;
      }
    }
    return false;
  }

  private Finding inOriginal(Finding finding) {
    if (repairs.isEmpty()) {
      return finding;
    }
    String help = finding.help();
    return new Finding(
        finding.rule(),
        finding.severity(),
        renumbered(finding.message()),
        inOriginal(finding.span()),
        finding.path(),
        help == null ? null : renumbered(help),
        finding.related().stream()
            .map(r -> new Finding.Related(inOriginal(r.span()), r.label()))
            .toList(),
        inOriginal(finding.fix()));
  }

  private @Nullable Fix inOriginal(@Nullable Fix fix) {
    if (fix == null
        || fix.edits().stream()
            .anyMatch(
                edit ->
                    isRepaired(edit.span())
                        || !inOriginal(edit.span()).text().equals(edit.span().text()))) {
      return null;
    }
    List<Edit> edits =
        fix.edits().stream()
            .map(edit -> new Edit(inOriginal(edit.span()), edit.replacement()))
            .toList();
    return fix.safe() ? Fix.safe(fix.description(), edits) : Fix.unsafe(fix.description(), edits);
  }

  private Span inOriginal(Span place) {
    Span span = place;
    for (Repair repair : repairs) {
      span = span.source().name().equals(repair.at().source().name()) ? repair.before(span) : span;
    }
    return span;
  }

  /** A repair may add a line, which a message that names a line must not count. */
  private String renumbered(String text) {
    Source source = meant().source();
    return LINE_NUMBER
        .matcher(text)
        .replaceAll(
            found -> {
              int line = Integer.parseInt(found.group());
              return line < 1 || line > source.lineCount()
                  ? found.group()
                  : String.valueOf(inOriginal(source.lineSpan(line)).line());
            });
  }
}
