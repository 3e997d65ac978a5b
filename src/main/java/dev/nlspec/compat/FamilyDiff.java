package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.policy.RequestInputs;
import dev.nlspec.yaml.Mapping;
import java.util.List;
import java.util.Objects;

/** Compares two versions of one family. */
final class FamilyDiff {
  private FamilyDiff() {}

  /** Returns the changes, each at its place in the new version. */
  static List<Finding> of(Family old, Family now) {
    Versions versions = new Versions(old, now);
    identity(versions);
    groups(versions);
    sharedPolicy(versions);
    new DefinitionDiff(versions).compare();
    new SetDiff(versions).compare();
    new OperationDiff(versions).compare();
    new SymbolDiff(versions).compare();
    return ElementPaths.assign(now.source(), versions.findings());
  }

  private static void identity(Versions versions) {
    Family old = versions.old;
    Family now = versions.now;
    Mapping spec = now.source();
    if (!old.name().equals(now.name())) {
      versions.add(
          (now.isRaw() ? Changes.RENAMED : Changes.REMOVED)
              .at(
                  spec.head(),
                  "family "
                      + quote(old.name())
                      + " is now "
                      + quote(now.name())
                      + (now.isRaw() ? "" : ", and programs look it up by name")));
    }
    if (old.isRaw() != now.isRaw()) {
      versions.add(
          Changes.LAYOUT.at(
              spec.valueSpan("protocol"),
              "the family changes from " + old.level().word() + " to " + now.level().word()));
    } else if (now.isRaw() && !Objects.equals(old.protocolNumber(), now.protocolNumber())) {
      versions.add(
          Changes.RENUMBERED.at(
              spec.valueSpan("protonum"),
              "the protocol number changes from "
                  + old.protocolNumber()
                  + " to "
                  + now.protocolNumber()));
    }
    if (!old.version().equals(now.version())) {
      versions.add(
          Changes.DESCRIBED.at(
              spec.valueSpan("version"),
              "the version changes from " + old.version() + " to " + now.version()));
    }
    if (!Versions.isSameDoc(old.doc(), now.doc())) {
      versions.add(Changes.DESCRIBED.at(spec.keySpan("doc"), "the family has another doc"));
    }
  }

  /** Under a global policy, each operation accepts what any of them lists. */
  private static void sharedPolicy(Versions versions) {
    if (versions.old.kernelPolicy() != Family.KernelPolicy.GLOBAL
        || versions.now.kernelPolicy() == Family.KernelPolicy.GLOBAL) {
      return;
    }
    int shared =
        new RequestInputs(versions.old)
            .global()
            .map(policy -> policy.attributes().size())
            .orElse(0);
    RequestInputs now = new RequestInputs(versions.now);
    now.operations().stream()
        .filter(
            operation ->
                operation.modes().stream()
                    .anyMatch(
                        mode ->
                            now.listed(operation, mode)
                                    .map(policy -> policy.attributes().size())
                                    .orElse(0)
                                < shared))
        .findFirst()
        .ifPresent(
            operation ->
                versions.add(
                    Changes.TIGHTENED.at(
                        versions.now.source().valueSpan("kernel-policy"),
                        "the policy is no longer global, so operations such as "
                            + quote(operation.name())
                            + " refuse the attributes that only others list")));
  }

  private static void groups(Versions versions) {
    Pairing<Group> groups = versions.groups();
    groups
        .removed()
        .forEach(
            group ->
                versions.gone(
                    Changes.REMOVED, group, versions.now.source().keySpan("mcast-groups"), ""));
    groups.added().forEach(group -> versions.add(Changes.ADDED, group, "", "is new"));
    groups.forEach(
        (was, is) -> {
          if (!was.name().equals(is.name()) && !versions.now.isRaw()) {
            versions.add(
                Changes.REMOVED,
                is,
                "",
                "was " + quote(was.name()) + ", and programs look it up by name");
          } else if (was.value() != null && !Objects.equals(was.value(), is.value())) {
            versions.add(
                Changes.RENUMBERED,
                is,
                "value",
                "changes from " + was.value() + " to " + is.value());
          } else {
            versions.describe(was, is);
          }
          if (is.flags().contains("admin-perm")
              ? !was.flags().contains("admin-perm")
              : !is.flags().isEmpty() && was.flags().isEmpty()) {
            versions.add(Changes.PERMISSION, is, "flags", "now needs " + listed(is.flags()));
          }
        });
  }
}
