package io.github.tsmlcheck.internal.rewrite;

import static io.github.tsmlcheck.internal.rewrite.Revisions.fixed;
import static io.github.tsmlcheck.testing.RepairSamples.at;
import static io.github.tsmlcheck.testing.RepairSamples.domainRange;
import static io.github.tsmlcheck.testing.RepairSamples.list;
import static io.github.tsmlcheck.testing.RepairSamples.point;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.uncertainty;
import static io.github.tsmlcheck.testing.RepairSamples.uom;
import static io.github.tsmlcheck.testing.RepairSamples.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Revision;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.SaxonApiException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixTest {
    private static final String QUALITY = "http://www.opengis.net/def/timeseries/DataQualityCode/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        20240301T091500Z          |                     | 2024-03-01T09:15:00Z
        2024-03-01 09:15:00+10:00 |                     | 2024-03-01T09:15:00+10:00
        2024-03-01T09:15:00+1000  |                     | 2024-03-01T09:15:00+10:00
        2024-03-01T09:15:00-7     |                     | 2024-03-01T09:15:00-07:00
        2024-03-01T09:15:00+9:30  |                     | 2024-03-01T09:15:00+09:30
        2024-03-01T09:15:00+130   |                     | 2024-03-01T09:15:00+130
        2024-03-01 09-10          | Z                   | 2024-03-01 09-10
        2024-03-01T09:15Z         |                     | 2024-03-01T09:15:00Z
        2024-03-01t09:15:00,5z    |                     | 2024-03-01T09:15:00.5Z
        2024-03-01 09:15:00       |                     | 2024-03-01T09:15:00
        2024-03-01T09:15:00       |                     | 2024-03-01T09:15:00
        2024-03-01                | Z                   | 2024-03-01
        01/03/2024 09:15          | Z                   | 01/03/2024 09:15
        2024-02-30T09:15:00       | Z                   | 2024-02-30T09:15:00
        2024-03-01T09:15:00 EST   | Z                   | 2024-03-01T09:15:00 EST
        2024-03-01T09:15:00-03:00 | Z                   | 2024-03-01T09:15:00-03:00
        2024-03-01T09:15:00       | UTC                 | 2024-03-01T09:15:00Z
        2024-03-01 09:15          | +10:00              | 2024-03-01T09:15:00+10:00
        2024-03-01T09:15:00       | -0330               | 2024-03-01T09:15:00-03:30
        2024-01-01T09:15:00       | Europe/Rome         | 2024-01-01T09:15:00+01:00
        2024-07-01T09:15:00       | Europe/Rome         | 2024-07-01T09:15:00+02:00
        2024-03-31T01:59:59       | Europe/Rome         | 2024-03-31T01:59:59+01:00
        2024-03-31T03:00:00       | Europe/Rome         | 2024-03-31T03:00:00+02:00
        2024-10-27T01:59:59       | Europe/Rome         | 2024-10-27T01:59:59+02:00
        2024-10-27T03:00:00       | Europe/Rome         | 2024-10-27T03:00:00+01:00
        2024-01-01T24:00:00       | Europe/London       | 2024-01-01T24:00:00+00:00
        2024-01-01T00:00:00       | America/St_Johns    | 2024-01-01T00:00:00-03:30
        2024-04-07T02:00:00       | Australia/Lord_Howe | 2024-04-07T02:00:00+10:30
        """)
    void mendsATimeAsFarAsItIsSure(String time, String zone, String expected) {
        Revision revision = fix(series("", at(time)), zone == null ? "" : zone);

        assertThat(Revisions.text(revision)).isEqualTo(series("", at(expected)));
        assertThat(revision.notes()).hasSize(time.equals(expected) ? 0 : 1).allMatch(Revision.Note::done);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2024-10-27T02:00:00 | Europe/Rome         | came twice in Europe/Rome; add "+02:00" or "+01:00".
        2024-04-07T01:45:00 | Australia/Lord_Howe | came twice
        2024-03-31T02:00:00 | Europe/Rome         | does not exist in Europe/Rome
        2011-12-30T12:00:00 | Pacific/Apia        | does not exist
        1880-01-01T12:00:00 | Europe/Rome         | too early
        1910-01-01T12:00:00 | Europe/Paris        | irregular offset
        """)
    void leavesALocalTimeThatHasNoOneOffset(String time, String zone, String reason) {
        Revision revision = fix(series("", at(time)), zone);

        assertThat(Revisions.text(revision)).isEqualTo(series("", at(time)));
        assertThat(Revisions.left(revision)).singleElement().asString().contains(time, reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Roma", "europe/rome", "CET", "+15:00", "10:00", ".5Z", " "})
    void refusesABadZoneEvenIfNoTimeNeedsIt(String zone) {
        assertThatIllegalArgumentException().isThrownBy(() -> fix(series(uom("m")), zone))
                .withMessageStartingWith('"' + zone + "\" is not a time zone");
    }

    @Test
    void knowsEveryRegionThatKeepsGreenwichTime() throws IOException {
        Instant winter = Instant.parse("2024-01-01T00:00:00Z");
        byte[] document = series("", at("2024-01-01T00:00:00")).getBytes(UTF_8);
        List<String> regions = ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/") && !id.startsWith("Etc/"))
                .filter(id -> ZoneId.of(id).getRules().getOffset(winter).getTotalSeconds() == 0).toList();

        assertThat(regions).contains("Atlantic/Reykjavik");
        for (String region : regions) {
            assertThat(Revisions.text(Revision.fix(document, region))).contains("2024-01-01T00:00:00+00:00");
        }
    }

    @Test
    void mendsTheEntriesOfAListInPlace() {
        String times = "\n  20240301T0000Z\t2024-03-02T00:00:00 <!-- a gap -->\n  2024-03-04 2024-03-05T00:00:00Z ";
        Revision revision = fix(domainRange(times, "", ""), "+10:00");

        assertThat(Revisions.text(revision)).isEqualTo(domainRange(times.replace("20240301T0000Z",
                "2024-03-01T00:00:00Z").replace("02T00:00:00", "02T00:00:00+10:00"), "", ""));
        assertThat(revision.notes()).hasSize(2);
    }

    @Test
    void assumesNoZoneInAListThatMayStateOneApart() {
        String document = domainRange("2024-03-01T00:00:00 +02:00", "", "");

        assertThat(Revisions.text(fix(document, "Z"))).isEqualTo(document);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <uom code="cumec"/>                 | <uom code="m3/s"/>
        <uom code='m³/s' />                 | <uom code='m3/s' />
        <uom uom="cumec"/>                  | <uom code="m3/s"/>
        <uom uom="m" xl:title="metres"/>    | <uom xl:title="metres" code="m"/>
        <uom xl:title='degC'/>              | <uom xl:title='degC' code='Cel'/>
        <uom> m <!-- level --></uom>        | <uom code="m"><!-- level --></uom>
        <uom xl:href="http://www.opengis.net/def/uom/UCUM/0/m"/> \
            | <uom xl:href="http://www.opengis.net/def/uom/UCUM/0/m" code="m"/>
        <uom code="gallon"/>                |
        <uom code="ft3/s"/>                 |
        <uom xl:title="ft3/s"/>             |
        <uom uom="ft" xl:title="feet"/>     |
        <uom uom="m" xl:title="cm"/>        |
        <uom uom="stage" xl:title="m"/>     |
        <uom uom="m" xl:title="gallons"/>   |
        <uom xl:title="m" xl:href="http://example.org/units/feet"/> |
        <uom uom="m" xl:title="feet above datum"/> |
        <uom uom="m" xl:title="Stage"/>     | <uom xl:title="Stage" code="m"/>
        <uom code="cumec" xl:title="L/s"/>  |
        <uom xl:href="1"/>                  |
        <uom xl:title="H"/>                 |
        <uom xl:title="K"/>                 | <uom xl:title="K" code="K"/>
        <uom xl:title="{stage}"/>           |
        <uom/>                              |
        """)
    void writesOnlyAUnitThatIsSure(String unit, String expected) {
        assertThat(fixed(series(unit))).isEqualTo(series(expected == null ? unit : expected));
    }

    @Test
    void mendsTheUnitsOfValuesListsAndComponents() {
        for (String document : List.of(series(uncertainty("degC", "1"), point("<value uom=\"degC\">1</value>")),
                domainRange("", list("degC", "1"), ""))) {
            assertThat(fixed(document)).isEqualTo(document.replace("degC", "Cel"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        xl:href="~good"                   | xl:href="~Good" xl:title="Good"
        xl:title=" " xl:href="~Good"      | xl:title="Good" xl:href="~Good"
        xl:href="good" xl:title="Good"    | xl:href="~Good" xl:title="Good"
        xl:href="good" xl:title="Gut"     |
        xl:href="good" xl:title="Poor"    |
        xl:href="good"                    |
        xl:href="s"                       | xl:href="#s"
        xl:href="#S"                      |
        xl:href="~good2"                  |
        xl:href="http://example.org/Good" |
        xl:href="urn:ogc:def:a:b:1:c"     |
        """)
    void mendsOnlyALinkThatIsSure(String link, String expected) {
        assertThat(fixed(series("<quality " + link.replace("~", QUALITY) + "/>"))).isEqualTo(
                series("<quality " + (expected == null ? link : expected).replace("~", QUALITY) + "/>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        TotalPrec  | Rainfall          | true
        MaxSucc    | Maximum Preceding | false
        Continuous | Instantaneous     | true
        Continuous | Logged            | false
        """)
    void takesABareWordForATermIfOgcCoinedItOrItsTitleAgrees(String word, String title, boolean taken) {
        String link = "<interpolationType xl:href=\"%s\" xl:title=\"" + title + "\"/>";

        assertThat(fixed(series(link.formatted(word)))).isEqualTo(series(link.formatted(
                (taken ? "http://www.opengis.net/def/timeseries/InterpolationCode/" : "") + word)));
    }

    @Test
    void takesNoUnitFromATitleThatTheValueContradicts() {
        String point = point("<metadata><PointMetadata><uom xl:title=\"m\"%s/></PointMetadata></metadata>"
                + "<value uom=\"%s\">1</value>");

        assertThat(fixed(series("", point.formatted("", "cm")))).isEqualTo(series("", point.formatted("", "cm")));
        assertThat(fixed(series("", point.formatted("", "m"))))
                .isEqualTo(series("", point.formatted(" code=\"m\"", "m")));
    }

    @ParameterizedTest
    @CsvSource({"2024-03-30, P1D, Europe/Rome, ''", "2024-02-01, P1M, Europe/Rome, ''",
        "2024-03-30, PT24H, Europe/Rome, ''", "2024-03-01, P6M, Europe/Rome, ''",
        "2024-03-28, P1D, Europe/Rome, +01:00", "2024-03-30, P1D, +01:00, +01:00",
        "2024-03-31, PT1H, Europe/Rome, +01:00", "2024-01-01, P1Y, Europe/Rome, +01:00"})
    void givesABaseTimeNoZoneThatWouldMoveLaterPoints(String day, String spacing, String zone, String offset) {
        String document = series("", value("1").repeat(3)).replace("<defaultP", "<metadata><TimeseriesMetadata>"
                + "<baseTime>" + day + "T01:00:00%s</baseTime><spacing>" + spacing + "</spacing></TimeseriesMetadata>"
                + "</metadata><defaultP");
        Revision revision = fix(document.formatted(""), zone);

        assertThat(Revisions.text(revision)).isEqualTo(document.formatted(offset));
        assertThat(Revisions.left(revision)).hasSize(offset.isEmpty() ? 1 : 0)
                .allMatch(reason -> reason.contains("would move the later points"));
    }

    @Test
    void theStylesheetRefusesADocumentWithNothingInScope() {
        assertThat(Revisions.fix("<ExceptionReport/>").isInScope()).isFalse();
        assertThatThrownBy(() -> Revisions.transform(Revisions.compile(Xml.SAXON, "fix.xsl"),
                "<ExceptionReport/>".getBytes(UTF_8), new ArrayList<>())).hasMessageContaining("nothing to fix");
    }

    @Test
    void leavesTheEnvelopeAlone() {
        String time = "<timePosition xmlns=\"http://www.opengis.net/gml/3.2\">20240301T0000Z</timePosition>";

        assertThat(fixed("<envelope>" + time + series(uom("cumec")) + "</envelope>"))
                .isEqualTo("<envelope>" + time + series(uom("m3/s")) + "</envelope>");
    }

    @Test
    void foldsLikeChangesIntoOneNote() {
        Revision revision = fix(series("", at("20240301T0000Z").repeat(1002)), "");

        assertThat(revision.notes()).containsExactly(new Revision.Note(true, 3, 30, 1002, "\"20240301T0000Z\" is now"
                + " \"2024-03-01T00:00:00Z\". 1,001 more like it. [iso8601-time.basic-format]"));
    }

    @Test
    void withoutTheFunctionsTheStylesheetLeavesUnitsAndSaysSo() throws SaxonApiException {
        List<String> messages = new ArrayList<>();
        byte[] result = Revisions.transform(Revisions.compile(Xml.SAXON, "fix.xsl"),
                series(uom("cumec"), at("2024-03-01T00:00:00")).getBytes(UTF_8), messages, "assume-zone", "Asia/Tokyo");

        assertThat(new String(result, UTF_8)).contains(uom("cumec"), at("2024-03-01T00:00:00+09:00"));
        assertThat(messages).hasSize(2).first().asString().startsWith("Units are not repaired");
    }

    private static Revision fix(String document, String zone) {
        return Revisions.fix(document, "assume-zone", zone);
    }
}
