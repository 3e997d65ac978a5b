package dev.nlspec.policy;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The policies of a family's operations, under its {@code kernel-policy}.
 *
 * @deprecated use {@link RequestInputs}
 */
@Deprecated
public final class Policies {
  private final RequestInputs requests;

  public Policies(Family family) {
    this.requests = new RequestInputs(family);
  }

  public Policies(Family family, Predicate<Operation> included) {
    this.requests = new RequestInputs(family, included);
  }

  public List<Operation> operations() {
    return requests.operations();
  }

  public Optional<Policy> listed(Operation operation, Mode mode) {
    return requests.listed(operation, mode);
  }

  public Optional<Mode> leadingMode(Operation operation) {
    return requests.leadingMode(operation);
  }

  public Optional<Policy> global() {
    return requests.global();
  }

  public List<AttributeSet> nestedSets() {
    return requests.nestedSets();
  }

  public List<Attribute> inputs() {
    return requests.validated();
  }

  public List<Attribute> listedAttributes() {
    return requests.listedAttributes();
  }
}
