package dev.nlspec.lint.text;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.yaml.Scalar;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

final class CutDoc extends Rule {
  private static final Pattern REMARK =
      Pattern.compile("#+ ?(TODO|FIXME|XXX|NOTE|nlspec|yamllint).*");
  private static final Pattern UNFINISHED =
      Pattern.compile("(?i)(^|\\s)(the|an|of|with|by|to|and|or|is|max|min)$");

  private static final Pattern ANCHOR = Pattern.compile(": ++(&[\\w-]++) ++");

  CutDoc() {
    super(
        RuleInfo.warning("yaml/cut-doc", "YAML drops a part of a doc")
            .because(
                """
                In text without quotes, a space and a `#` start a comment, and the rest of the line is \
                lost. A comment that is set off by two spaces, or follows a finished sentence, is taken as meant. \
                A first word with `&`, as in kernel-doc's `&struct`, is lost too, since it is an anchor.\
                """)
            .examples(
                """
                doc: Controls port «#1 of the switch.»
                """,
                """
                doc: Controls the switch # and nothing else yet
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    List<Scalar> scalars = spec.document().scalars();
    Source source = spec.document().source();
    for (int i = 1; i < scalars.size(); i++) {
      Scalar doc = scalars.get(i);
      Span span = doc.span();
      if (!doc.isPlain()
          || doc.text().isEmpty()
          || !scalars.get(i - 1).text().equals("doc")
          || !source.text().startsWith(":", scalars.get(i - 1).span().end())) {
        continue;
      }
      checkStart(scalars.get(i - 1), doc, out);
      if (!source.text().startsWith(" #", span.end())) {
        continue;
      }
      Span lost = source.span(span.end() + 1, source.endOfLine(span.endLine()));
      String rest = lost.text().stripTrailing();
      if (continues(doc.text(), rest)) {
        Finding finding =
            at(lost, "the doc ends at ' #', and " + quote(rest) + " is lost as a comment")
                .withHelp(
                    "put the text in quotes; if a comment is meant, put two spaces before it");
        out.accept(
            doc.text().contains("\n")
                ? finding
                : finding.withFix(
                    Fix.unsafe(
                        "put the text in quotes",
                        source.span(span.start(), lost.end()),
                        Phrases.yamlText(doc.text() + " " + rest))));
      }
    }
  }

  /** Reports an anchor before a doc, unless an alias shows that it is meant as one. */
  private void checkStart(Scalar key, Scalar doc, Consumer<Finding> out) {
    Source source = doc.span().source();
    if (doc.isAlias() || doc.span().start() < key.span().end()) {
      return;
    }
    Matcher anchor = ANCHOR.matcher(source.text()).region(key.span().end(), doc.span().start());
    if (!anchor.matches() || source.text().contains("*" + anchor.group(1).substring(1))) {
      return;
    }
    String whole = anchor.group(1) + " " + doc.text();
    Finding finding =
        at(
                source.span(anchor.start(1), anchor.end(1)),
                quote(anchor.group(1)) + " is lost from the doc, since YAML reads it as an anchor")
            .withHelp("put the text in quotes; if an anchor is meant, use it or remove it");
    out.accept(
        whole.contains("\n")
            ? finding
            : finding.withFix(
                Fix.unsafe(
                    "put the text in quotes",
                    source.span(anchor.start(1), doc.span().end()),
                    Phrases.yamlText(whole))));
  }

  /** Returns whether a comment reads like the rest of the doc's sentence. */
  private static boolean continues(String doc, String comment) {
    if (REMARK.matcher(comment).matches()) {
      return false;
    }
    boolean finished = ".!?".indexOf(doc.charAt(doc.length() - 1)) >= 0;
    return comment.matches("#(\\d| of ).*")
        || (!finished && (comment.matches("#[^ #].*") || UNFINISHED.matcher(doc).find()));
  }
}
