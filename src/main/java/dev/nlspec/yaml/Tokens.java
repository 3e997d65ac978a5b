package dev.nlspec.yaml;

import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.DirectiveToken;
import org.yaml.snakeyaml.tokens.ScalarToken;
import org.yaml.snakeyaml.tokens.Token;

/** Passes SnakeYAML's tokens on to its parser, and refuses those that libyaml refuses. */
final class Tokens implements Scanner {
  private static final Set<Token.ID> VALUE_ENDS =
      Set.of(
          Token.ID.Scalar,
          Token.ID.Alias,
          Token.ID.BlockEnd,
          Token.ID.FlowSequenceEnd,
          Token.ID.FlowMappingEnd);

  private final Source source;
  private final String text;
  private final Scanner scanner;
  private final @Nullable Tabs tabs;

  /** The brackets and braces that are open, innermost first. */
  private final Deque<Token.ID> flows = new ArrayDeque<>();

  private @Nullable Token latest;
  private boolean taken = true;
  private boolean hasExplicitKeys;

  Tokens(Source source) {
    this.source = source;
    text = source.text();
    scanner = new ScannerImpl(new Characters(source), new LoaderOptions());
    tabs = text.indexOf('\t') < 0 ? null : new Tabs(source);
  }

  /** Returns where the token starts that the parser looked at last. */
  int latestStart() {
    return latest == null ? 0 : start(latest);
  }

  @Override
  public boolean checkToken(Token.ID choice) {
    return peekToken().getTokenId() == choice;
  }

  @Override
  public boolean checkToken(Token.ID... choices) {
    return choices.length == 0 || Arrays.asList(choices).contains(peekToken().getTokenId());
  }

  @Override
  public Token peekToken() {
    if (!taken && latest != null) {
      return latest;
    }
    scanner.checkToken();
    Token token = scanner.getToken();
    boolean emptyKey = isEmptyKey(token);
    check(token);
    latest = emptyKey ? new ScalarToken("", token.getEndMark(), token.getEndMark(), true) : token;
    taken = false;
    return latest;
  }

  @Override
  public Token getToken() {
    Token token = peekToken();
    taken = true;
    return token;
  }

  @Override
  public void resetDocumentIndex() {
    scanner.resetDocumentIndex();
  }

  /** In brackets, libyaml takes the punctuation that follows a '?' for an empty key. */
  private boolean isEmptyKey(Token token) {
    Token.ID id = token.getTokenId();
    return latest != null
        && latest.getTokenId() == Token.ID.Key
        && flows.peek() == Token.ID.FlowSequenceStart
        && (id == Token.ID.Value || id == Token.ID.FlowEntry || id == Token.ID.FlowSequenceEnd);
  }

  private void check(Token token) {
    if (tabs != null) {
      tabs.check(token, !flows.isEmpty());
    }
    switch (token.getTokenId()) {
      case FlowSequenceStart, FlowMappingStart -> flows.push(token.getTokenId());
      case FlowSequenceEnd, FlowMappingEnd -> flows.poll();
      case Anchor, Alias -> checkName(span(token));
      case Tag -> checkTag(span(token));
      case Directive -> checkDirective((DirectiveToken<?>) token);
      case StreamEnd -> {
        if (latest instanceof DirectiveToken) {
          throw Unreadable.syntax(
              span(latest), "a directive belongs at the top of the file, before '---'");
        }
      }
      case Key -> hasExplicitKeys |= start(token) < token.getEndMark().getIndex();
      case Scalar -> checkScalar((ScalarToken) token);
      default -> {}
    }
  }

  private void checkScalar(ScalarToken scalar) {
    if (!flows.isEmpty()) {
      if (scalar.getPlain()) {
        checkColons(scalar);
      }
    } else if (hasExplicitKeys && latest != null && VALUE_ENDS.contains(latest.getTokenId())) {
      // After '? key', SnakeYAML would take this for the value, though no ':' comes first.
      throw new Unreadable(
          SyntaxErrors.explain(source, start(scalar), start(scalar), "expected <block end>"));
    }
  }

  private static void checkName(Span span) {
    if (!span.text().chars().skip(1).allMatch(Characters::isInName)) {
      throw new Unreadable(
          YamlFaults.SYNTAX
              .at(span, "the name of an anchor can hold only ASCII letters, digits, '-' and '_'")
              .withHelp("if this is text, quote it"));
    }
  }

  private static void checkTag(Span span) {
    String tag = span.text();
    if (!tag.startsWith("!<") && (tag.contains("[") || tag.contains("]"))) {
      throw new Unreadable(
          YamlFaults.SYNTAX
              .at(span, "'!' starts a tag, which cannot hold a bracket")
              .withHelp("if this is text, quote it"));
    }
  }

  private void checkDirective(DirectiveToken<?> directive) {
    List<?> value = directive.getValue();
    boolean version = directive.getName().equals("YAML");
    if (version
        ? !List.of(List.of(1, 1), List.of(1, 2)).contains(value)
        : !directive.getName().equals("TAG")) {
      throw new Unreadable(
          YamlFaults.SYNTAX
              .at(
                  span(directive),
                  "the kernel's loader knows only the directives %YAML 1.1, %YAML 1.2 and %TAG")
              .withHelp("remove the line"));
    }
  }

  /** Looks at unquoted text in brackets or braces, and at the colon that may end it. */
  private void checkColons(Token token) {
    int last = token.getEndMark().getIndex();
    while (last < text.length()
        && (" \t".indexOf(text.charAt(last)) >= 0 || Characters.isBreak(text.charAt(last)))) {
      last++;
    }
    for (int at = start(token); at <= last && at + 1 < text.length(); at++) {
      if (text.charAt(at) == ':' && ",?[]{}".indexOf(text.charAt(at + 1)) >= 0) {
        throw new Unreadable(
            YamlFaults.SYNTAX
                .at(
                    source.span(at, at + 1),
                    "a space is missing between ':' and '" + text.charAt(at + 1) + "'")
                .withHelp("add the space, or quote the text if the ':' is part of it"));
      }
    }
  }

  private Span span(Token token) {
    return source.span(start(token), token.getEndMark().getIndex());
  }

  private static int start(Token token) {
    return token.getStartMark().getIndex();
  }
}
