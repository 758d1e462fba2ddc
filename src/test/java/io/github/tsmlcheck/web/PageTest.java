package io.github.tsmlcheck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Browser;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Served;
import io.github.tsmlcheck.testing.Zips;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page, in Chromium. */
class PageTest {
    private static final String MARKUP = "<img src=x onerror=window.ran=1>";

    @AutoClose
    private static final Served SERVED = new Served();
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path profile) throws Exception {
        browser = Browser.start(profile);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void open() throws Exception {
        browser.resize(1100, 800);
        browser.open(SERVED.client().address());
        browser.awaitText("#size-limit", "up to 1 MB");
    }

    @AfterEach
    void itAskedNobodyElseAndBrokeNoPolicy() throws Exception {
        assertThat(browser.evaluate("window.ran").isMissingNode()).isTrue();
        assertThat(browser.requests()).isNotEmpty()
                .allMatch(address -> address.startsWith(SERVED.server().address()) || address.startsWith("data:"));
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void fromDroppingAFaultyFileToDownloadingTheFixedOne() throws Exception {
        browser.drop(file("gauge.xml", SampleSeries.withoutZones(3).replace("m3/s", "cumec")));
        browser.awaitText("#outcome", "4 errors");
        assertThat(browser.text("#report")).contains("time-zone.point", "unit-of-measure.not-ucum");
        assertThat(browser.visible(".plot .line")).isOne();
        assertThat(browser.download("#save-svrl", folder)).hasFileName("gauge.svrl").content()
                .contains("failed-assert");
        assertThat(browser.download("#save-report", folder)).content().contains("<style>", "gauge.xml");

        browser.click("#open-fix");
        browser.type("#fix-form [name=assume-zone]", "+10:00");
        browser.click("#fix-form .primary");
        browser.awaitText("#fix-form .account", "Made 4 changes. The result is valid");

        assertThat(browser.download(".account .primary", folder)).hasFileName("gauge-fixed.xml")
                .hasBinaryContent(SampleSeries.valid(3).replace("Z<", "+10:00<").getBytes(UTF_8));
        assertThat(browser.download(".account .quiet", folder)).content().contains("gauge.xml:6:29: fixed: \"cumec\"");
        browser.click(".account .primary + button");
        browser.awaitText("#outcome", "No findings");
    }

    @Test
    void theAdviceOfARefusedConversionFillsInTheForm() throws Exception {
        browser.drop(file("a.xml", SampleSeries.valid(1)),
                file("b.xml", SampleSeries.valid(1).replace("m3/s", "cumec")));
        browser.awaitText("#outcome", "2 documents");
        browser.click("#open-convert");
        browser.evaluate("document.querySelector('#convert-form select').selectedIndex = 1");
        browser.type("#convert-form [name=to]", "litres per second");
        browser.awaitText("#target-advice", "Write L/s");
        browser.click("#target-advice .choice");
        browser.awaitText("#target-advice", "Valid");
        browser.pressEnter();
        browser.awaitText("#convert-form [role=alert]", "No series can be converted");
        browser.click(".account .link");
        browser.pressEnter();
        browser.awaitText("#convert-form .account", "Converted 1 of 1 series.");

        assertThat(browser.download(".account .primary", folder)).hasFileName("b-converted.xml").content(UTF_8)
                .contains("code=\"L/s\"", ">1500<");
    }

    @Test
    void aPickedArchiveGivesOneReportAndAnArchiveOfSvrl() throws Exception {
        Path zip = Files.write(folder.resolve("delivery.zip"),
                Zips.of("a.xml", SampleSeries.valid(1), "2024/b.xml", SampleSeries.withoutZones(1)));
        browser.pick("#picker", zip);
        browser.awaitText("#outcome", "1 invalid, 1 valid");

        assertThat(browser.text("#report")).contains("2024/b.xml");
        try (ZipFile reports = new ZipFile(browser.download("#save-svrl", folder).toFile())) {
            assertThat(reports.size()).isEqualTo(2);
        }
    }

    @Test
    void pastedTextIsCheckedAndFixedByKeyboardAtPhoneWidth() throws Exception {
        browser.resize(340, 640);
        tabTo("#open-paste");
        browser.pressEnter();
        browser.send("Input.insertText", Map.of("text", SampleSeries.withoutTitle().replace("UTF-8", "ISO-8859-1")));
        tabTo("#paste-form .primary");
        browser.pressEnter();
        browser.awaitText("#outcome", "1 warning");
        tabTo("#open-fix");
        browser.pressEnter();
        browser.pressEnter();
        browser.awaitText("#fix-form .account", "Made 1 change.");
        tabTo(".account .primary");

        assertThat(browser.download(":focus", folder)).content(UTF_8).contains("\"UTF-8\"", "Débit à Genève");
        assertFitsTheWindow();
        browser.click("#to-units");
        browser.awaitText("#to-units[aria-current]", "Units");
        browser.type("#unit-query", "pressure");
        browser.awaitText("#found", "pascal");
        assertFitsTheWindow();
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        String escaped = MARKUP.replace("<", "&lt;");
        browser.drop(file(MARKUP + ".xml", SampleSeries.valid(2).replace("m3/s", escaped)
                .replace("Débit", escaped).replace("2024-03-01T00:15:00Z", escaped)));
        browser.awaitText("#outcome", MARKUP);
        browser.click("#open-fix");
        browser.click("#fix-form .primary");
        browser.awaitText("#fix-form .account", MARKUP);
        browser.type("#fix-form [name=assume-zone]", MARKUP);
        browser.pressEnter();
        browser.awaitText("[role=alert]", MARKUP);
        browser.click("#to-units");
        browser.awaitText("#to-units[aria-current]", "Units");
        browser.type("#unit-from", MARKUP);
        browser.awaitText("#from-advice", "Not UCUM");

        assertThat(browser.evaluate("document.querySelectorAll('main img').length").asInt()).isZero();
    }

    @Test
    void thePolicyStopsMarkupThatGotIn() throws Exception {
        assertThat(browser.evaluate("try { document.body.innerHTML = '<b>'; 'set' } catch (e) { e.name }").asText())
                .isEqualTo("TypeError");
        assertThat(SERVED.client().get("").header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';").doesNotContain("unsafe");
        open();
    }

    @Test
    void whatCannotBeSentIsExplained() throws Exception {
        browser.drop(file("large.xml", " ".repeat(2 * Served.MAX_BYTES)));
        browser.awaitText("[role=alert]", "That is 2 MB, and this server takes 1 MB");
        browser.drop(folder);
        browser.awaitText("[role=alert]", "is a folder");
        browser.drop(file("empty.xml", ""));
        browser.awaitText("#outcome", "empty.xml");

        assertThat(browser.visible("[role=alert]")).isZero();
    }

    @Test
    void aUnitIsCheckedConvertedAndFoundAsItIsTyped() throws Exception {
        browser.click("#to-units");
        browser.awaitText("#to-units[aria-current]", "Units");
        browser.type("#unit-from", "ft3/s");
        browser.awaitText("#from-advice", "cubic foot per second");
        assertThat(browser.text("#from-advice")).contains("femtotonne");
        browser.click("#from-advice .choice");
        browser.type("#unit-to", "L/s");
        browser.awaitText("#converted", "1 [ft_i]3/s = 28.316846592 L/s");
        browser.click("#swap");
        browser.awaitText("#converted", "1 L/s = 0.03531466672 [ft_i]3/s");
        browser.type("#unit-query", "knot");
        browser.awaitText("#found", "[kn_i]");
        browser.click("#found button + button");

        browser.awaitText("#converted", "Not converted");
    }

    @Test
    void theExampleHasTheFaultsThatItNames() throws Exception {
        browser.click("#try-example");
        browser.awaitText("#outcome", "3 errors, 1 warning");
        browser.click("#outcome nav a");

        assertThat(browser.visible(".rule")).isEqualTo(3);
        assertThat(browser.evaluate("{ const ids = [...document.querySelectorAll('[id]')].map(e => e.id);"
                + " ids.length - new Set(ids).size }").asInt()).as("repeated ids").isZero();
    }

    private Path file(String name, String text) throws Exception {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void tabTo(String selector) throws Exception {
        for (int n = 0; !browser.evaluate("document.activeElement.matches('" + selector + "')").asBoolean(); n++) {
            assertThat(n).as("tabs to " + selector).isLessThan(8);
            browser.pressTab();
        }
    }

    private static void assertFitsTheWindow() throws Exception {
        assertThat(browser.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")
                .asInt()).isZero();
    }
}
