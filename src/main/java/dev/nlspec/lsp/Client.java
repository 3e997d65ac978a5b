package dev.nlspec.lsp;

import dev.nlspec.engine.EditSession;
import dev.nlspec.engine.Revision;
import dev.nlspec.finding.Finding;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end, and the messages that go to it unasked. */
final class Client implements EditSession.Listener {
  /** The name under which the editor shows the server's messages. */
  static final String NAME = "nlspec-doc";

  private volatile @Nullable LanguageClient remote;
  private volatile Abilities abilities = new Abilities(null);

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  void learn(@Nullable ClientCapabilities capabilities) {
    abilities = new Abilities(capabilities);
  }

  Abilities abilities() {
    return abilities;
  }

  @Override
  public void show(Revision revision, List<Finding> findings, @Nullable String fault) {
    Diagnostics diagnostics = new Diagnostics(revision, abilities);
    List<Diagnostic> all =
        fault == null
            ? findings.stream().map(diagnostics::of).toList()
            : List.of(diagnostics.unchecked(fault));
    remote()
        .publishDiagnostics(new PublishDiagnosticsParams(revision.id(), all, revision.version()));
  }

  @Override
  public void warn(String message) {
    remote().showMessage(new MessageParams(MessageType.Warning, NAME + ": " + message));
  }

  @Override
  public void log(String message) {
    remote().logMessage(new MessageParams(MessageType.Info, message));
  }

  private LanguageClient remote() {
    return Objects.requireNonNull(remote);
  }
}
