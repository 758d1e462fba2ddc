package io.github.tsmlcheck.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.testing.Series;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.value.DateTimeValue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java stand-ins give what Saxon and the XSLT functions give without them. */
class ShortcutsTest {
    private static final Validator VALIDATOR = Validator.builder().schema(false).maxPerRule(0).build();
    private static XsltExecutable withoutShortcuts;

    @BeforeAll
    static void compile() throws SaxonApiException {
        withoutShortcuts = Xml.SAXON.newXsltCompiler()
                .compile(new StreamSource(new File("target/classes/io/github/tsmlcheck/rules/tsmlcheck.xsl")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-02-29T23:59:59Z", "2023-02-28T00:00:00", "1900-02-28T20:00:00.5+13:00",
        "0001-12-31T04:50:50.123456789-10:30", "2000-04-30T24:00:00.0000000009+14:00", " 2024-03-01T00:00:00Z\n"})
    void readsEverySlipInATimeAsSaxonDoes(String right) {
        List<String> texts = new ArrayList<>(List.of(right));
        for (int at = 0; at < right.length(); at++) {
            texts.add(right.substring(0, at));
            for (String slip : "0|1|2|3|4|6|9|-|+|:|.|T|Z|z| |/|٣|🌊|".split("\\|", -1)) {
                texts.add(right.substring(0, at) + slip + right.substring(at + 1));
                texts.add(right.substring(0, at) + slip + right.substring(at));
            }
        }
        for (String text : texts) {
            DateTimeValue time = DateTimes.parse(text);
            assertThat(time == null ? null : time.getStringValue()).as(text).isEqualTo(castBySaxon(text));
        }
    }

    /** But for the year 0000, which Saxon takes from XML Schema 1.1. */
    private static String castBySaxon(String text) {
        try {
            String time = new XdmAtomicValue(text, ItemType.DATE_TIME).getStringValue();
            return time.startsWith("0000") ? null : time;
        } catch (SaxonApiException | NoSuchElementException e) {
            return null;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void splitsAnyTextAsTokenizeDoes(boolean keepsLayout) throws IOException {
        List<String> pieces = List.of("", " ", "\n\t", "&#13;", "1.5", "é", "水", "🌊", "\u00A0", "<!-- c -->",
                "<?p i?>", "<b/>", "<b>x y</b>", "<b c='d'> </b>", "<![CDATA[a b]]>",
                "w".repeat(70_000), "12 ".repeat(30_000));
        Random random = new Random(1);
        for (int n = 0; n < 150; n++) {
            String content = random.ints(random.nextInt(7), 0, pieces.size()).mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String xml = "<a><z>before</z><list" + (n % 2 == 0 ? ">" : " uom='m'>") + content + "</list>"
                    + (n % 3 == 0 ? "" : "after") + "</a>";
            XdmNode list = new DocumentReader(1 << 24, keepsLayout)
                    .read(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                    .getOutermostElement().children("list").iterator().next();

            List<String> entries = new ArrayList<>();
            SequenceIterator found = ListEntries.of(list.getUnderlyingNode());
            for (Item entry = found.next(); entry != null; entry = found.next()) {
                entries.add(entry.getStringValue());
            }
            assertThat(entries).isEqualTo(Stream.of(list.getStringValue().split("[ \t\r\n]+"))
                    .filter(entry -> !entry.isEmpty()).toList());
        }
    }

    @Test
    void countsAndPlacesFaultsInTheMiddleOfRuns() {
        String times = IntStream.range(0, 1000).mapToObj(n -> n >= 100 && n < 130 ? Series.time(n).replace("Z", "")
                : n >= 300 && n < 340 ? "day" + n : n >= 500 && n < 550 ? Series.time(998 - n) : Series.time(n))
                .collect(Collectors.joining("\n"));

        assertThat(withShortcuts(Series.domainRange(times, "1 ".repeat(999)))).satisfiesExactlyInAnyOrder(
                zoneless -> assertThat(zoneless).contains("time-zone.list-entry Entry 101,", "30 such faults"),
                malformed -> assertThat(malformed).contains("iso8601-time.list-entry Entry 301,", "40 such faults"),
                unordered -> assertThat(unordered).contains("time-increasing.list-entry Entry 501,", "50 such faults",
                        "before it, \"" + Series.time(499)),
                count -> assertThat(count).contains("999 values for 1,000 times"));
    }

    @Test
    void findsTheTimeBeforeBeyondALongRunThatCannotBeCompared() throws SaxonApiException {
        byte[] document = Series.waterml(10_002, n -> n == 0 ? Series.point(Series.time(1))
                : n == 10_001 ? Series.point(Series.time(0))
                : "<point><MeasurementTVP><value>1</value></MeasurementTVP></point>");

        for (List<String> findings : List.of(withShortcuts(document), withoutShortcuts(document))) {
            assertThat(findings).filteredOn(finding -> !finding.startsWith("time-mandatory")).singleElement()
                    .asString().startsWith("time-increasing.earlier").contains("before it, \"" + Series.time(1));
        }
    }

    @Test
    void givesTheSameFindingsOnRandomRunsOfTimes() throws SaxonApiException {
        Random random = new Random(2);
        for (int n = 0; n < 200; n++) {
            List<String> times = randomRuns(random);
            for (byte[] document : List.of(Series.waterml(times.size(), i -> Series.point(times.get(i))),
                    Series.domainRange(String.join(" ", times), "1 ".repeat(12)))) {
                assertThat(withShortcuts(document)).as(times::toString)
                        .containsExactlyInAnyOrderElementsOf(withoutShortcuts(document));
            }
        }
    }

    private static List<String> randomRuns(Random random) {
        List<String> forms = List.of("uuuu-MM-dd'T'HH:mm:ssXXX", "uuuu-MM-dd'T'HH:mm:ss.SSSXXX",
                "uuuu-MM-dd'T'HH:mm:ss", "uuuu-MM-dd", "uuuu-'13'-dd'T'HH:mm:ssXXX");
        List<String> times = new ArrayList<>();
        Instant time = Instant.parse("2024-03-01T00:00:00Z");
        for (int runs = random.nextInt(6); runs > 0; runs--) {
            DateTimeFormatter form = DateTimeFormatter.ofPattern(forms.get(random.nextInt(forms.size())))
                    .withZone(ZoneOffset.ofHours(random.nextInt(3) - 1));
            long step = List.of(1_800_000, 1_800_000, 400, 0, -1_800_000).get(random.nextInt(5));
            for (int length = 1 + random.nextInt(6); length > 0; length--) {
                time = time.plusMillis(step);
                times.add(form.format(time));
            }
        }
        return times;
    }

    private static List<String> withShortcuts(byte[] document) {
        return VALIDATOR.validate(new ByteArrayInputStream(document), "series.xml").findings().stream()
                .map(finding -> finding.id() + " " + finding.message()).toList();
    }

    private static List<String> withoutShortcuts(byte[] document) throws SaxonApiException {
        XdmNode source = Xml.parse(document);
        Xslt30Transformer transformer = withoutShortcuts.load30();
        transformer.setGlobalContextItem(source);
        XdmDestination svrl = new XdmDestination();
        transformer.applyTemplates(source, svrl);
        return Xml.strings(svrl.getXdmNode(),
                "//svrl:failed-assert[@id != 'extension-functions.absent'] ! (@id || ' ' || svrl:text)");
    }
}
