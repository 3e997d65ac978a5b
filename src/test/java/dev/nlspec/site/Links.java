package dev.nlspec.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Checks the links of a site. */
final class Links {
  private Links() {}

  /** Each id is unique, and each link has a target, unless it goes to the user's repository. */
  static void assertHold(Path site) {
    Map<Path, Set<String>> ids = new HashMap<>();
    Map<Path, Set<String>> links = new HashMap<>();
    for (Path file : TestFiles.below(site)) {
      ids.put(file, new HashSet<>());
      if (file.toString().endsWith(".html")) {
        Document page = Jsoup.parse(TestFiles.read(file));
        page.select("[id]")
            .forEach(
                element -> assertThat(ids.get(file).add(element.id())).as(element.id()).isTrue());
        links.put(file, new HashSet<>(page.select("[href]").eachAttr("href")));
        links.get(file).addAll(page.select("[src]").eachAttr("src"));
        links.get(file).removeIf(link -> link.startsWith("https://example.org/"));
      }
    }
    links.forEach(
        (file, targets) -> {
          for (String link : targets) {
            String[] parts = link.split("#", 2);
            Set<String> there =
                ids.get(parts[0].isEmpty() ? file : file.resolveSibling(parts[0]).normalize());
            assertThat(there != null && (parts.length == 1 || there.contains(parts[1])))
                .as("%s in %s", link, file)
                .isTrue();
          }
        });
  }
}
