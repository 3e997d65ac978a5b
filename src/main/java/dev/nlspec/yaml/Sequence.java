package dev.nlspec.yaml;

import dev.nlspec.finding.Span;
import java.util.List;

/** A list. */
public final class Sequence implements Node {
  private final Span span;
  private final Span site;
  private final List<Node> items;
  private final boolean flow;

  Sequence(Span span, Span site, List<Node> items, boolean flow) {
    this.span = span;
    this.site = site;
    this.items = List.copyOf(items);
    this.flow = flow;
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public Span site() {
    return site;
  }

  @Override
  public String description() {
    return "a list";
  }

  public List<Node> items() {
    return items;
  }

  /** Returns whether the list is written in brackets. */
  public boolean isFlow() {
    return flow;
  }
}
