package io.github.tsmlcheck.internal.rewrite;

import static io.github.tsmlcheck.internal.rewrite.Revisions.fixed;
import static io.github.tsmlcheck.testing.RepairSamples.at;
import static io.github.tsmlcheck.testing.RepairSamples.domainRange;
import static io.github.tsmlcheck.testing.RepairSamples.list;
import static io.github.tsmlcheck.testing.RepairSamples.point;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The repairs that need something stated, and the hints that ask for it. */
class FixStatementsTest {
    private static final String TIME = "<time>2024-03-01T00:00:00Z</time>";
    private static final String QUALITY = "http://www.opengis.net/def/timeseries/DataQualityCode/";
    private static final String REASON =
            "<nilReason xl:href=\"http://www.opengis.net/def/nil/OGC/0/missing\" xl:title=\"missing\"/>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2024-03-01       | 09:00:00 |             | 2024-03-01T09:00:00
        20240301         | 09:00    | Z           | 2024-03-01T09:00:00Z
        2024-07-01       | 00:00:00 | Europe/Rome | 2024-07-01T00:00:00+02:00
        2024-03-01+10:00 | 24:00:00 | Z           | 2024-03-01T24:00:00+10:00
        2024-03          | 09:00:00 | Z           | 2024-03
        2024-02-30       | 09:00:00 | Z           | 2024-02-30
        2024-03-01T10:00 | 09:00:00 | Z           | 2024-03-01T10:00:00Z
        """)
    void givesABareDateTheStatedTime(String date, String time, String zone, String expected) {
        String[] statements = {"assume-time", time, "assume-zone", zone == null ? "" : zone};

        assertThat(fixed(series("", at(date)), statements)).isEqualTo(series("", at(expected)));
        assertThat(fixed(domainRange(date, "", ""), statements)).isEqualTo(domainRange(expected, "", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-03-01 10:00:00Z", "2024-03-01 1000"})
    void givesNoTimeToADateInAListThatHasOneApart(String times) {
        assertThat(Revisions.fix(domainRange(times, "", ""), "assume-time", "09:00:00").isChanged()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <uom xl:title="ft3/s"/>                | <uom xl:title="ft3/s" code="[ft_i]3/s"/>
        <uom code="ft3/s"/>                    | <uom code="[ft_i]3/s"/>
        <uom>ft3/s</uom>                       | <uom code="[ft_i]3/s"/>
        <uom code="ms"/>                       | <uom code="m/s"/>
        <uom xl:href="http://a.org/u?id=7"/>   | <uom xl:href="http://a.org/u?id=7" code="Cel"/>
        <uom code="m3/s" xl:title="ft3/s"/>    |
        <uom code="ft3/s" xl:title="cumec"/>   |
        """)
    void writesAStatedUnitUnlessSomethingDisagrees(String unit, String expected) {
        assertThat(fixed(series(unit), "assume-unit", "ft3/s=[ft_i]3/s;ms=m/s;http://a.org/u?id=7=Cel"))
                .isEqualTo(series(expected == null ? unit : expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        @<value>-9999.0</value>                       | [~]@<value xsi:nil="true"/>
        @<value uom="m">NaN</value>                   | [~]@<value uom="m" xsi:nil="true"/>
        <metadata/>@<value>-9999</value>              | [~]@<value xsi:nil="true"/>
        [<uom code="m"/><comment/>]@<value>-9999</value> | [<uom code="m"/>~<comment/>]@<value xsi:nil="true"/>
        [<comment/><uom code="m"/>]@<value>-9999</value> | [<uom code="m"/>~<comment/>]@<value xsi:nil="true"/>
        [<nilReason/>]@<value>-9999</value>           | [~]@<value xsi:nil="true"/>
        [~]@<value>-9999</value>                      | [~]@<value xsi:nil="true"/>
        @<value xsi:nil="true"/>                      | [~]@<value xsi:nil="true"/>
        @<value>-999</value>                          | @<value>-999</value>
        <metadata xl:href="urn:m"/>@<value>-9999</value> | <metadata xl:href="urn:m"/>@<value>-9999</value>
        """)
    void writesANullWithItsReason(String point, String expected) {
        assertThat(fixed(series("", point(written(point))), "no-data", "-9999 NaN nil"))
                .isEqualTo(series("", point(written(expected))));
    }

    @Test
    void declaresThePrefixesThatANullNeeds() {
        String document = "<MeasurementTimeseries xmlns='http://www.opengis.net/waterml/2.0' xmlns:xsi='urn:other'%s>"
                + point("\n  " + TIME + "\n  %s\n").repeat(2) + "</MeasurementTimeseries>";
        String value = "<value>-9999</value>";
        String nil = "<value xsi2:nil=\"true\"/>\n  <metadata><TVPMeasurementMetadata>"
                + REASON.replace("xl:", "xlink:") + "</TVPMeasurementMetadata></metadata>";

        assertThat(fixed(document.formatted("", value, value), "no-data", "-9999")).isEqualTo(document.formatted(
                " xmlns:xsi2='http://www.w3.org/2001/XMLSchema-instance' xmlns:xlink='http://www.w3.org/1999/xlink'",
                nil, nil));
    }

    @Test
    void writesNullsInARange() {
        String array = "<gml:ValueArray><gml:valueComponents>%s</gml:valueComponents></gml:ValueArray>";

        assertThat(fixed(domainRange("", list("m", "1\n-9999 2"), ""), "no-data", "-9999"))
                .isEqualTo(domainRange("", list("m", "1\nmissing 2"), ""));
        assertThat(fixed(domainRange("", array.formatted("<gml:Quantity uom=\"m\">-9999</gml:Quantity>"), ""),
                "no-data", "-9999")).isEqualTo(domainRange("",
                        array.formatted("<gml:Quantity uom=\"m\" xsi:nil=\"true\" nilReason=\"missing\"/>"), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <quality xl:href="130"/>                   | <quality xl:href="~Suspect" xl:title="Suspect"/>
        <quality xl:href="130" xl:title="Grade 3"/> | <quality xl:href="~Suspect" xl:title="Grade 3"/>
        <quality xl:title="130"/>                  | <quality xl:title="130" xl:href="~Suspect"/>
        <quality xl:href="fine"/>                  | <quality xl:href="~Good" xl:title="Good"/>
        <quality xl:href="~Poor" xl:title="Poor"/> |
        <quality xl:href="P"/>                     |
        <qualifier xl:href="130"/>                 |
        <qualifier xl:href="P"/>                   | <qualifier xl:href="http://a.org/p" xl:title="Provisional"/>
        <source xl:href="http://a.org/p"/>         | <source xl:href="http://a.org/p" xl:title="Provisional"/>
        <source xl:href="http://a.org/p" xl:title="Own"/> |
        """)
    void writesAStatedTermWhereItsListAppliesAndAStatedTitle(String link, String expected) {
        String terms = "130=~Suspect;~Poor=~Good;P=http://a.org/p;"
                + "fine=http://www.opengis.net/def/waterml/2.0/quality/good";

        assertThat(fixed(series(link.replace("~", QUALITY)), "terms", terms.replace("~", QUALITY),
                "titles", "http://a.org/p=Provisional"))
                .isEqualTo(series((expected == null ? link : expected).replace("~", QUALITY)));
    }

    @Test
    void namesTheOptionThatWouldMendWhatItLeaves() {
        String document = series("<uom xl:title=\"ft3/s\"/>", at("2024-03-01"), at("2024-03-02T00:00:00"),
                value("-9999"), point("<value xsi:nil=\"true\"/>"));

        assertThat(Revisions.hints(Revisions.fix(document))).satisfiesExactly(
                hint -> assertThat(hint).contains("--assume-unit 'ft3/s=[ft_i]3/s'"),
                hint -> assertThat(hint).contains("--assume-time hh:mm:ss, with --assume-zone"),
                hint -> assertThat(hint).contains("--assume-zone ZONE"),
                hint -> assertThat(hint).contains("--no-data -9999"),
                hint -> assertThat(hint).contains("--no-data nil"));
        assertThat(Revisions.fix(document, "assume-unit", "ft3/s=[ft_i]3/s", "assume-time", "00:00:00",
                "assume-zone", "Z", "no-data", "-9999 nil").hints()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"assume-time, 09:00:00Z, not a time of day", "assume-time, 25:00, not a time of day",
        "assume-unit, cfs=feet, not a UCUM code", "no-data, n/a, not a gap marker", "terms, 1=good, not the URI"})
    void refusesABadStatementEvenIfNothingNeedsIt(String name, String value, String reason) {
        assertThatIllegalArgumentException().isThrownBy(() -> fixed(series(""), name, value))
                .withMessageContaining(reason);
    }

    /** Brackets stand for the metadata of a point, ~ for a reason and @ for a time. */
    private static String written(String point) {
        return point.replace("[", "<metadata><PointMetadata>").replace("]", "</PointMetadata></metadata>")
                .replace("~", REASON).replace("@", TIME);
    }
}
