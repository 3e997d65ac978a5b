package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.export.ModelJson;
import dev.nlspec.site.text.Html;
import dev.nlspec.site.view.ChangeLog;
import dev.nlspec.site.view.Page;
import java.util.List;

/** Writes the website. */
final class HtmlRenderer implements Renderer {
  private static final List<String> ASSETS =
      List.of("site.css", "site.js", "search.js", "custom.css", "icon.svg");

  /** A reference of more bytes than this leaves the places in the kernel's code to a page apart. */
  private static final int LARGE_PAGE = 1_200_000;

  /**
   * The data of family.ftlh. A source link is {@code sourceStart}, a line, and {@code sourceEnd}.
   * With {@code usesApart}, the places in the kernel's code are on the page of uses.ftlh.
   */
  private record FamilyData(
      String title,
      String root,
      Page page,
      String sourceStart,
      boolean sourceHasLine,
      String sourceEnd,
      boolean usesApart) {}

  /** The data of listing.ftlh; the tab is header or source. */
  private record ListingData(
      String title, String root, Page page, String tab, String file, Html listing, boolean real) {}

  /** The data of errata.ftlh and uses.ftlh. */
  private record EvidenceData(String title, String root, Page page) {}

  /** The data of changes.ftlh. */
  private record ChangesData(String title, String root, Page page, ChangeLog log) {}

  /** The data of index.ftlh. */
  private record IndexData(String title, String root, List<Listed> families) {}

  private final SiteOptions options;
  private final OutputFolder out;
  private final Templates templates;

  HtmlRenderer(SiteOptions options, OutputFolder out) {
    this.options = options;
    this.out = out;
    this.templates = new Templates(options.templates());
  }

  @Override
  public Listed family(Prepared family) {
    Page page = family.page();
    String file = page.slug() + ".html";
    byte[] reference = reference(family, false);
    if (reference.length > LARGE_PAGE && hasUses(page)) {
      reference = reference(family, true);
      out.write(
          "uses/" + file,
          templates.render("uses.ftlh", new EvidenceData(options.title(), "../", page)));
    }
    out.write(file, reference);
    if (page.hasChanges()) {
      out.write(
          "changes/" + file,
          templates.render(
              "changes.ftlh",
              new ChangesData(options.title(), "../", page, family.changes("../" + file))));
    }
    if (page.evidence().checked()) {
      out.write(
          "errata/" + file,
          templates.render("errata.ftlh", new EvidenceData(options.title(), "../", page)));
    }
    listing(
        family,
        "header",
        "<" + family.family().uapiHeader() + ">",
        Listing.c(family.header(), family.anchors(), "../" + file));
    listing(
        family,
        "source",
        family.specPath(),
        Listing.yaml(family.spec().document(), family.anchors(), "../" + file));
    out.write("header/" + page.slug() + ".h", family.header().text().getBytes(UTF_8));
    String model = ModelJson.ofSite(family.family(), family.dossier(), family.timeline());
    out.write("model/" + page.slug() + ".json", model.getBytes(UTF_8));
    return Listed.of(page, SearchIndex.of(page));
  }

  private byte[] reference(Prepared family, boolean usesApart) {
    Page page = family.page();
    List<String> source =
        List.of(
            options
                .sourceOf(family.specPath())
                .orElse("source/" + page.slug() + ".html#L{line}")
                .split("\\{line}", 2));
    return templates.render(
        "family.ftlh",
        new FamilyData(
            options.title(),
            "",
            page,
            source.get(0),
            source.size() > 1,
            source.size() > 1 ? source.get(1) : "",
            usesApart));
  }

  private static boolean hasUses(Page page) {
    return page.sets().stream()
        .flatMap(set -> set.rows().stream())
        .anyMatch(row -> !row.head().notes().uses().isEmpty());
  }

  private void listing(Prepared family, String tab, String file, Html listing) {
    Page page = family.page();
    out.write(
        tab + "/" + page.slug() + ".html",
        templates.render(
            "listing.ftlh",
            new ListingData(
                options.title(), "../", page, tab, file, listing, family.hasRealHeader())));
  }

  @Override
  public List<String> notes() {
    return templates.unused();
  }

  @Override
  public void index(List<Listed> families) {
    out.write(
        "index.html", templates.render("index.ftlh", new IndexData(options.title(), "", families)));
    out.write(
        "assets/search-index.js",
        SearchIndex.script(families.stream().map(Listed::search).toList()));
    ASSETS.forEach(name -> out.write("assets/" + name, templates.file(name).orElseThrow()));
  }
}
