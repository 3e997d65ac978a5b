package dev.nlspec.site;

import dev.nlspec.c.gen.CText;
import dev.nlspec.export.Dossier;
import dev.nlspec.export.Timeline;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.site.view.Anchors;
import dev.nlspec.site.view.ChangeLog;
import dev.nlspec.site.view.ChangeLogBuilder;
import dev.nlspec.site.view.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One output format of a site. */
interface Renderer {
  /** What the index needs of a family, once its pages are written. */
  record Listed(
      String name,
      String slug,
      String level,
      String summary,
      int operations,
      int attributes,
      int documented,
      String search,
      int described,
      int errata) {
    static Listed of(Page page, String search) {
      return new Listed(
          page.name(),
          page.slug(),
          page.level(),
          page.summary(),
          page.operations().size(),
          page.attributeCount(),
          page.documented(),
          search,
          page.evidence().described(),
          page.evidence().errata().size());
    }
  }

  /** A family with all that has been worked out about it. */
  record Prepared(
      Spec spec,
      Family family,
      String specPath,
      Anchors anchors,
      CText header,
      Page page,
      @Nullable Dossier dossier,
      Timeline timeline) {
    /** Returns the changes, with links to the reference at an address. */
    ChangeLog changes(String reference) {
      return new ChangeLogBuilder(anchors, reference).build(timeline);
    }

    boolean hasRealHeader() {
      return dossier != null && dossier.hasHeader();
    }
  }

  /** Writes a family's files, on any thread. */
  Listed family(Prepared family);

  /** Writes what the families share. */
  void index(List<Listed> families);

  /** Returns what the user should know once all is written. */
  default List<String> notes() {
    return List.of();
  }
}
