package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

class BrowserIT {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void open() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Needs.program("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1300,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriverService driver =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(new File(Needs.program("chromedriver")))
            .build();
    Tool.run("build", Needs.corpus("7.3"), "-o", folder.resolve("a site")).exits(0);
    new DemoKernel(folder)
        .build(folder.resolve("a site/evidence"), "--source-url", "https://example.org/tree")
        .exits(0);
    browser = new ChromeDriver(driver, options);
    browser
        .manage()
        .timeouts()
        .implicitlyWait(Duration.ofSeconds(60))
        .scriptTimeout(Duration.ofMinutes(5));
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void theConsoleHasNoError() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  private static void visit(String page) {
    browser.get(folder.resolve("a site").toUri() + page);
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void assertAccessible() throws IOException {
    try (InputStream axe = BrowserIT.class.getResourceAsStream("/axe.min.js")) {
      browser.executeScript(new String(axe.readAllBytes(), UTF_8));
    }
    Object violations =
        browser.executeAsyncScript(
            """
            axe.run({resultTypes: ['violations'], preload: false}).then(result => arguments[0](result.violations
                .filter(v => ['serious', 'critical'].includes(v.impact)).map(v => v.id + ' ' + v.nodes[0].html + v.nodes[0].failureSummary)))
            """);
    assertThat((List<?>) violations).as(browser.getCurrentUrl()).isEmpty();
  }

  @Test
  void searchFindsACNameFromTheKeyboardAndLeadsToIt() throws IOException {
    visit("index.html");
    find("body").sendKeys("/");
    browser.switchTo().activeElement().sendKeys("ETHTOOL_A_RINGS_RX");
    assertThat(find("[role=option][aria-selected=true] .c-name").getText())
        .isEqualTo("ETHTOOL_A_RINGS_RX");
    assertAccessible();
    find("#search").sendKeys(Keys.ENTER);
    assertThat(find("tr:target").getDomAttribute("id")).isEqualTo("attribute-set-rings.rx");
    assertThat(find("#side [aria-current][href='#attribute-set-rings']").isDisplayed()).isTrue();
    find("#search").sendKeys("outlast netdevs");
    find("[role=option]").click();
    assertThat(find("tr[id='attribute-set-page-pool.ifindex']:target").getText())
        .contains("outlast");
  }

  @Test
  void searchFindsRealNamesAndHeaderText() {
    visit("evidence/errata/demo.html");
    find("#search").sendKeys("DLA_LINK_PORT");
    find("[role=option]").click();
    assertThat(find("tr:target .erratum").getText()).contains("big-endian");
    find("#search").sendKeys("script alert");
    assertThat(find("[role=option]").getText()).contains("label", "<script>alert(1)");
  }

  @Test
  void aCutOffDocOpensInPlaceByKeyboardAndByTouch() throws IOException {
    visit("evidence/demo.html");
    WebElement leaf = find(".tree > li.cut:has(> a[href$='.label'])");
    WebElement more = leaf.findElement(By.className("more"));
    more.sendKeys(Keys.ENTER);
    assertThat(leaf.getText()).contains(DemoKernel.MARKUP);
    assertThat(leaf.getDomProperty("scrollWidth")).isEqualTo(leaf.getDomProperty("clientWidth"));
    assertAccessible();
    more.sendKeys(Keys.SPACE);
    assertThat(more.getDomAttribute("aria-expanded")).isEqualTo("false");
    leaf.findElement(By.className("t")).click();
    assertThat(more.getDomAttribute("aria-expanded")).isEqualTo("true");
    assertThat(browser.getCurrentUrl()).endsWith("demo.html");
  }

  @Test
  void aLongSetIsFilteredAndALinkToAHiddenRowClearsTheFilter() {
    visit("ethtool.html#attribute-set-coalesce");
    find("#attribute-set-coalesce .filter input").sendKeys("coalesce_TX aggr");
    assertThat(
            browser.findElements(
                By.cssSelector(
                    "#attribute-set-coalesce tbody tr:not([hidden]) .name > a:first-child")))
        .extracting(link -> link.getDomProperty("textContent"))
        .containsExactly("tx-aggr-max-bytes", "tx-aggr-max-frames", "tx-aggr-time-usecs");
    assertThat(find("#attribute-set-coalesce .filter [role=status]").getText()).startsWith("3 of ");
    visit("ethtool.html#attribute-set-coalesce.rx-usecs");
    assertThat(find("tr[id='attribute-set-coalesce.rx-usecs']:not([hidden])").isDisplayed())
        .isTrue();
  }

  @Test
  void aDeferredTreeExpands() {
    visit("tc.html");
    WebElement deferred = find("main .message > .tree > li > details:not(:has(.tree))");
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", deferred);
    deferred.findElement(By.cssSelector("summary .t")).click();
    assertThat(deferred.findElement(By.cssSelector(":scope > .tree > li")).isDisplayed()).isTrue();
  }

  @Test
  void bothThemesAreAccessibleAndTheChoiceLasts() throws IOException {
    Set<String> backgrounds = new HashSet<>();
    for (int theme = 0; theme < 2; theme++) {
      for (String page :
          List.of(
              "index.html",
              "wireguard.html",
              "rt-addr.html",
              "header/rt-addr.html",
              "source/lockd.html",
              "evidence/index.html",
              "evidence/demo.html",
              "evidence/errata/demo.html",
              "evidence/changes/demo.html",
              "evidence/header/demo.html")) {
        visit(page);
        assertAccessible();
      }
      backgrounds.add(find("body").getCssValue("background-color"));
      find("#theme").click();
      browser.navigate().refresh();
    }
    assertThat(backgrounds).hasSize(2);
  }

  @Test
  void nothingSticksOutOnAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    try {
      for (String page :
          List.of(
              "index.html",
              "netdev.html",
              "tc.html",
              "evidence/demo.html",
              "evidence/errata/demo.html",
              "evidence/changes/demo.html")) {
        visit(page);
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
            .as(page)
            .isLessThanOrEqualTo(390);
      }
      visit("netdev.html");
      assertThat(find("tr[id='attribute-set-dev.ifindex'] .name").getSize().getWidth())
          .isGreaterThan(300);
      find(".menu").click();
      assertThat(find("#side").isDisplayed()).isTrue();
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void theServerRebuildsOnSaveAndShowsFindings() throws IOException {
    Path spec = TestFiles.write(folder.resolve("live/demo.yaml"), Specs.complete(""));
    Process server =
        new ProcessBuilder(
                "./nlspec-doc",
                "build",
                "--serve",
                "--port",
                "0",
                "-o",
                folder.resolve("served").toString(),
                spec.toString())
            .redirectErrorStream(true)
            .start();
    try {
      URI address =
          URI.create(
              server
                  .inputReader()
                  .lines()
                  .filter(line -> line.startsWith("serving "))
                  .findFirst()
                  .orElseThrow()
                  .split(" ")[1]);
      browser.get(address + "demo.html");
      AtomicFile.write(
          spec,
          Specs.complete("attribute-sets: [{name: fresh, attributes: [{name: a, type: nest}]}]\n")
              .getBytes(UTF_8));
      assertThat(find("#findings").getText()).contains("type/missing-property");
      assertThat(find("#attribute-set-fresh").isDisplayed()).isTrue();
      browser.get("about:blank");
      assertThat(status(address, "/../live/demo.yaml", "localhost")).contains("404");
      assertThat(status(address, "/demo.html", "elsewhere.example")).contains("403");
    } finally {
      server.destroy();
    }
  }

  private static String status(URI server, String path, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort())) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }
}
