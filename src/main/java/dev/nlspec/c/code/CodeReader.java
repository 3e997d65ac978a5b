package dev.nlspec.c.code;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.source.Unread;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.CLimits;
import dev.nlspec.c.text.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gathers the facts about C symbols from the code of a tree. One instance serves all threads.
 * Internal.
 */
public final class CodeReader implements FactSource {
  private final SourceTree tree;
  private final Wrappers wrappers;
  private final Values values;
  private final PastedNames pasted;
  private final PolicyReader policies;

  public CodeReader(SourceTree tree) {
    this.tree = tree;
    this.pasted = new PastedNames(tree);
    this.wrappers = new Wrappers(tree);
    this.values = new Values(tree);
    this.policies = new PolicyReader(tree, values);
  }

  @Override
  public List<Unread> passedOver() {
    return tree.passedOver();
  }

  @Override
  public List<Fact> factsOf(String symbol, Path home, Consumer<Unread> unread) {
    SourceFile header = tree.header(home).orElse(null);
    List<Fact> facts = new ArrayList<>();
    for (String name : header == null ? Set.of(symbol) : tree.aliases(header).of(symbol)) {
      for (SourceFile file : tree.mentioning(name)) {
        CFile code = file.code();
        String fault = code.fault();
        if (fault != null) {
          if (code.isCut() || !code.find(name).isEmpty()) {
            unread.accept(new Unread(file.path(), fault));
          }
        } else if (!tree.redefines(file, name, header)) {
          readUses(file, name, unread, facts);
        }
      }
    }
    pasted.of(symbol, unread).forEach(name -> read(name, facts));
    return facts.stream().distinct().sorted(Fact.ORDER).toList();
  }

  private void readUses(SourceFile file, String name, Consumer<Unread> unread, List<Fact> facts) {
    List<Integer> uses = new ArrayList<>();
    tree.aliases(file).of(name).forEach(local -> uses.addAll(file.code().find(local)));
    if (uses.size() > CLimits.USES) {
      unread.accept(new Unread(file.path(), CLimits.moreThan(CLimits.USES, "uses of " + name)));
    } else {
      uses.forEach(at -> read(new Expression(file, Range.of(at), null), facts));
    }
  }

  /** Returns the lines of generated policies, which are no evidence for a check of their spec. */
  public List<Fact> generatedFactsOf(String symbol) {
    List<Fact> facts = new ArrayList<>();
    for (SourceFile file : tree.generated()) {
      file.code().find(symbol).forEach(at -> read(new Expression(file, Range.of(at), null), facts));
    }
    return facts.stream().filter(fact -> fact.role() == Fact.Role.ACCEPTED).toList();
  }

  private void read(Expression symbol, List<Fact> facts) {
    Call macro = symbol.caller();
    Expression written = macro == null ? symbol : macro.whole();
    CDefinition owner = written.owner();
    if (owner == null) {
      return;
    }
    int line = symbol.code().line(written.range().start());
    PolicyReader.Line accepted = policies.lineAt(symbol);
    if (accepted != null) {
      facts.add(
          new Fact(
              Fact.Role.ACCEPTED,
              accepted.shape(),
              symbol.file(),
              line,
              owner.name(),
              "",
              accepted.members(),
              accepted.entry()));
      return;
    }
    Budget budget = new Budget();
    List<Effect> effects = new IdFlow(wrappers, values, policies, budget).follow(symbol);
    for (Effect effect : budget.ranOut() ? Effect.vague(effects) : effects) {
      facts.add(
          new Fact(
              effect.role(),
              effect.shape(),
              symbol.file(),
              line,
              owner.name(),
              effect.means(),
              effect.members(),
              null));
    }
  }
}
