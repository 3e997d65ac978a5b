package dev.nlspec.engine;

import dev.nlspec.finding.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What is kept of one spec once it is checked. Internal.
 *
 * @param findings those that pass triage, before any are merged
 * @param coverage how much each check that ran has verified
 * @param skipped why each of the others did not run
 * @param fixes how many fixes were applied, or would be
 * @param patch those fixes and the corrections, if they are only previewed
 * @param corrected the corrections, which are not written yet
 */
public record Checked(
    Path file,
    List<Finding> findings,
    Map<CheckName, Coverage> coverage,
    Map<CheckName, String> skipped,
    int fixes,
    String patch,
    Corrected corrected) {}
