package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Browser;
import io.github.tsmlcheck.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTML report in headless Chromium. */
class BrowserTest {
    private static final String FLOOD = "src/test/resources/io/github/tsmlcheck/cli/flood.xml";

    @TempDir
    static Path profile;
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void startOrReset() throws Exception {
        if (browser == null) {
            browser = Browser.start(profile);
        }
        browser.send("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        browser.send("Emulation.clearDeviceMetricsOverride", Map.of());
        browser.send("Emulation.setEmulatedMedia", Map.of());
        // The page's policy would stop a script anyway. These tests are to show that there is none to stop.
        browser.send("Page.setBypassCSP", Map.of("enabled", true));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void filtersTheFindingsOfARealFileWithoutJavaScript() throws Exception {
        browser.send("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        Path page = show(SharedData.resolve("real/usgs-nwis/dv-01646500.xml"));

        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.evaluate("document.querySelector('#verdict').innerText").asText()).isEqualTo("Invalid");
        assertThat(browser.visible(".plot .area")).isEqualTo(1);
        int errors = browser.visible(".rule.error .finding");
        int warnings = browser.visible(".rule.warning .finding");
        assertThat(List.of(errors, warnings)).doesNotContain(0);

        browser.click("#show-error");
        assertThat(browser.visible(".rule.error .finding")).isZero();
        assertThat(browser.visible(".rule.warning .finding")).isEqualTo(warnings);

        browser.click("#show-error");
        browser.click("#show-warning");
        assertThat(browser.visible(".rule.error .finding")).isEqualTo(errors);
        assertThat(browser.visible(".rule.warning .finding")).isZero();
    }

    @Test
    void hostileTextIsShownAndRunsNothing() throws Exception {
        Path hostile = HostileDocument.write(folder);
        for (Object[] arguments : List.of(new Object[] {hostile, "--rules", HostileDocument.writeRules(folder)},
                new Object[] {hostile, FLOOD})) {
            Path page = show(arguments);

            assertThat(browser.evaluate("'ran' in window").asBoolean()).isFalse();
            assertThat(browser.requests()).containsExactly(page.toUri().toString());
            assertThat(browser.evaluate("document.querySelectorAll('script, img, [onerror]').length").asInt()).isZero();
            assertThat(browser.evaluate("[...document.links].map(link => link.getAttribute('href'))")).isNotEmpty()
                    .allSatisfy(href -> assertThat(href.asText()).matches("#.*|http://www.opengis.net/spec/.*"));
            assertThat(browser.evaluate("document.body.textContent").asText())
                    .contains(HostileDocument.MARKUP, HostileDocument.LINK, "</pre><script>", "\\u009B\\u202E")
                    .doesNotContain("\033", "\u009B", "\u202E");
        }
    }

    @Test
    void theSameTextRunsInAPageThatDoesNotEscapeIt() throws Exception {
        browser.open(Files.writeString(folder.resolve("careless.html"), HostileDocument.MARKUP));

        assertThat(browser.evaluate("'ran' in window").asBoolean()).isTrue();
        assertThat(browser.requests()).hasSize(2);
    }

    @Test
    void fitsAPhoneFollowsDarkModeAndPrintsTheWholeTable() throws Exception {
        show(FLOOD);
        browser.send("Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", false));
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt()).isLessThanOrEqualTo(360);

        String red = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4))";
        assertThat(browser.evaluate(red).asInt()).isGreaterThan(200);
        browser.send("Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        assertThat(browser.evaluate(red).asInt()).isLessThan(50);

        assertThat(browser.visible("[data-status=passed]")).isZero();
        browser.send("Emulation.setEmulatedMedia", Map.of("media", "print"));
        assertThat(browser.visible("[data-status=passed]")).isPositive();
    }

    private Path show(Object... arguments) throws Exception {
        Path page = Files.createTempFile(folder, "report", ".html");
        Run run = Run.of(Stream.concat(Stream.of("validate", "--format", "html", "-o", page), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        browser.open(page);
        return page;
    }
}
