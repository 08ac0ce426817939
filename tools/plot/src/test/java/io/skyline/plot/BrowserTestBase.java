package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Opens pages in a browser. Each page and a screenshot of it stay in target/plots. */
abstract class BrowserTestBase {
  static final Path OUTPUT = Path.of("target", "plots").toAbsolutePath();

  static Browser browser;
  private String name;

  @BeforeAll
  static void startBrowser() throws Exception {
    Optional<Path> executable = Browser.find();
    if (executable.isEmpty()) {
      return;
    }
    Path profile = Files.createTempDirectory(Files.createDirectories(OUTPUT), "profile");
    browser = new Browser(executable.get(), profile);
    browser.connect(profile);
  }

  @AfterAll
  static void quitBrowser() throws Exception {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void needBrowser(TestInfo test) {
    Prerequisites.require(
        browser != null,
        "There is no Chromium or Chrome on the PATH.",
        "Install one, such as Debian's 'chromium'.");
    name = test.getTestMethod().orElseThrow().getName();
  }

  @AfterEach
  void pageRanCleanlyAndLoadedNothingElse() throws Exception {
    if (browser != null) {
      browser.screenshot(OUTPUT.resolve(name + ".png"));
      assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
      assertThat(browser.events("Log.entryAdded"))
          .noneMatch(log -> log.at("/entry/level").asText().equals("error"));
      assertThat(browser.events("Network.requestWillBeSent")).hasSize(1);
    }
  }

  /** Opens the static picture in place of the page. */
  void openSvg(Plot plot) throws Exception {
    browser.open(Files.writeString(OUTPUT.resolve(name + ".svg"), Examples.svg(plot)));
  }

  Path open(Plot plot) throws Exception {
    Files.writeString(OUTPUT.resolve(name + ".svg"), Examples.svg(plot));
    Path page = Files.writeString(OUTPUT.resolve(name + ".html"), Examples.html(plot));
    browser.open(page);
    return page;
  }

  static String text(String selector) throws Exception {
    return browser.evaluate("document.querySelector('" + selector + "').textContent").asText();
  }

  static String pointOf(long row) {
    return "charts[0].pointOf(rows.find(row => row.id === " + row + "))";
  }

  static void hoverPoint(long row) throws Exception {
    hover(0, pointOf(row));
  }

  static void hover(int chart, String point) throws Exception {
    browser.moveTo(inWindow(chart, point));
  }

  static String inWindow(int chart, String point) {
    String script =
        "(([x, y], box) => [x + box.left, y + box.top])(%s, charts[%d].svg.getBoundingClientRect())";
    return script.formatted(point, chart);
  }

  static String colourUnder(long row) throws Exception {
    String script =
        "document.querySelector('canvas').getContext('2d').getImageData(...%s, 1, 1).data";
    var pixel = browser.evaluate("[..." + script.formatted(pointOf(row)) + "]");
    return "#%02x%02x%02x"
        .formatted(pixel.get(0).asInt(), pixel.get(1).asInt(), pixel.get(2).asInt());
  }
}
