package dev.nlspec.draft;

import dev.nlspec.kernel.Accepted;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.kernel.KernelOperation;
import dev.nlspec.policy.PolicyEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a snapshot says of the attributes that the code has named. */
final class KernelPolicies {
  private final @Nullable KernelFamily kernel;
  private final Survey survey;
  private final Map<Id, List<PolicyEntry>> entries = new HashMap<>();
  private final Set<List<Object>> visited = new HashSet<>();
  private final Map<Block, SortedSet<Integer>> unnamed = new HashMap<>();

  KernelPolicies(Survey survey, @Nullable KernelFamily kernel) {
    this.survey = survey;
    this.kernel = kernel;
    for (Handler handler : survey.handlers()) {
      Integer index = indexOf(handler);
      Block set = handler.set();
      if (index != null && set != null) {
        read(set, index);
      }
    }
  }

  private @Nullable Integer indexOf(Handler handler) {
    KernelOperation operation =
        kernel == null ? null : kernel.operations().get((int) handler.command().value());
    return operation == null ? null : operation.policy(handler.isDump());
  }

  private void read(Block set, int index) {
    if (kernel == null || !visited.add(List.of(set, index))) {
      return;
    }
    for (Map.Entry<Integer, Accepted> line : kernel.policy(index).entrySet()) {
      Id id = set.numbered(line.getKey()).orElse(null);
      if (id == null) {
        unnamed.computeIfAbsent(set, key -> new TreeSet<>()).add(line.getKey());
        continue;
      }
      entries.computeIfAbsent(id, key -> new ArrayList<>()).add(line.getValue().entry());
      Integer inner = line.getValue().policy();
      if (inner != null) {
        survey.contentOf(id).ifPresent(content -> read(content.set(), inner));
      }
    }
  }

  List<PolicyEntry> of(Id attribute) {
    return entries.getOrDefault(attribute, List.of());
  }

  /** Returns what the kernel accepts at the top of a request. */
  List<Id> acceptedBy(Handler handler) {
    Integer index = indexOf(handler);
    Block set = handler.set();
    return kernel == null || index == null || set == null
        ? List.of()
        : kernel.policy(index).keySet().stream().flatMap(id -> set.numbered(id).stream()).toList();
  }

  /** Returns the ids that the kernel accepts in a set, and for which the code has no name. */
  List<Integer> unnamedIn(Block set) {
    return List.copyOf(unnamed.getOrDefault(set, new TreeSet<>()));
  }

  /** Returns the commands that the kernel has, and for which the code shows no handler. */
  List<Integer> otherCommands() {
    return kernel == null
        ? List.of()
        : kernel.operations().keySet().stream()
            .filter(
                id -> survey.handlers().stream().noneMatch(each -> each.command().value() == id))
            .toList();
  }
}
