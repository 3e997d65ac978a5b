package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.link.Linkage;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.DemoFiles;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveEvidenceTest {
  private static final int MOST_COLLECTIONS = 20;

  private static WeakReference<Linkage> gather(Spec spec) {
    LiveSettings settings =
        new LiveSettings(new Workspace(Setup.USUAL), EvidenceOptions.NONE, null);
    try (LiveEvidence evidence = new LiveEvidence(settings, spec.file())) {
      return new WeakReference<>(evidence.check(spec).dossier().linkage());
    }
  }

  @Test
  void aSpecThatStaysOpenDoesNotKeepOldEvidenceInMemory(@TempDir Path tree) {
    Spec spec = Spec.load(DemoFiles.copyTo(tree).resolve(DemoFiles.SPEC));
    WeakReference<Linkage> gathered = gather(spec);
    for (int i = 0; i < MOST_COLLECTIONS && gathered.get() != null; i++) {
      System.gc();
    }
    assertThat(gathered.get()).isNull();
    java.lang.ref.Reference.reachabilityFence(spec);
  }
}
