package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Writes ReST for Sphinx, with the labels that the kernel's other documents link to. */
final class RstRenderer implements Renderer {
  private final SiteOptions options;
  private final OutputFolder out;

  RstRenderer(SiteOptions options, OutputFolder out) {
    this.options = options;
    this.out = out;
  }

  @Override
  public Listed family(Prepared family) {
    out.write(
        family.page().slug() + ".rst",
        new RstPage(family.page().name())
            .family(family.page(), family.family().license(), family.changes(""))
            .getBytes(UTF_8));
    return Listed.of(family.page(), "");
  }

  @Override
  public void index(List<Listed> families) {
    out.write("index.rst", new RstPage("").index(options.title(), families).getBytes(UTF_8));
  }
}
