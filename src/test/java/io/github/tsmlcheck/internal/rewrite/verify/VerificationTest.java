package io.github.tsmlcheck.internal.rewrite.verify;

import static io.github.tsmlcheck.testing.RepairSamples.at;
import static io.github.tsmlcheck.testing.RepairSamples.point;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.uncertainty;
import static io.github.tsmlcheck.testing.RepairSamples.uom;
import static io.github.tsmlcheck.testing.RepairSamples.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verification is given the wrong results that a faulty plan or editor could make. */
class VerificationTest {
    private static final String METRES = series(uom("m") + "<comment>dry</comment>" + uncertainty("m", "0.5"),
            point("<time>2024-07-01T09:00:00</time><value>2</value>"), value("-9999"), value("3"));
    private static final String CENTIMETRES =
            METRES.replace("\"m\"", "\"cm\"").replace(">0.5<", ">50<").replace(">2<", ">200<").replace(">3<", ">300<");
    private static final Verification OF_CONVERT = new Verification(true, "", "", Map.of(), List.of("-9999"));
    private static final Verification OF_FIX = new Verification(false, "Europe/Rome", "", Map.of(), List.of("-9999"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        >200<             | >2<                  | the value "2" m in the series "s" would become "2" cm
        >200<             | >200.00001<          | would become "200.00001" cm
        >50<              | >0.5<                | the value "0.5" m would become "0.5" cm
        <uom code="cm"/>  | <uom code="m"/>      | would become "200" m
        <uom code="cm"/>  | <uom code="cm{a}"/>  | would become "200" cm{a}
        >-9999<           | >-999900<            | the value "-9999" m
        <value>300</value> | <value xsi:nil="1">300</value> | the value "3" m
        <value>300</value> |                     | the number of values
        T09               | T10                  | the time "2024-07-01T09:00:00"
        dry               | wet                  | a text has changed
        </TimeseriesTVP>  | <point/></TimeseriesTVP> | the number of points
        </TimeseriesTVP>  |                      | not well-formed
        """)
    void refusesAWrongConversion(String right, String wrong, String complaint) throws IOException {
        verify(OF_CONVERT, METRES, CENTIMETRES);

        assertThatIOException().isThrownBy(() -> verify(OF_CONVERT, METRES,
                CENTIMETRES.replace(right, wrong == null ? "" : wrong))).withMessageContaining(complaint);
    }

    @Test
    void findsAValueThatWasPassedOverInAMisnamedPoint() {
        String point = "<Point><Pair><Value>4</Value></Pair></Point></TimeseriesTVP>";

        assertThatIOException().isThrownBy(() -> verify(OF_CONVERT, METRES.replace("</TimeseriesTVP>", point),
                CENTIMETRES.replace("</TimeseriesTVP>", point))).withMessageContaining("\"4\" cm");
    }

    @Test
    void anUncertaintyTakesNoOffset() {
        assertThatIOException().isThrownBy(() -> verify(OF_CONVERT, series(uncertainty("Cel", "1")),
                series(uncertainty("K", "274.15")))).withMessageContaining("\"274.15\" K");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        09:00:00<            | 09:00:00+02:00<         | true
        09:00:00<            | 09:00:00+01:00<         | false
        09:00:00<            | 09:00:01+02:00<         | false
        <value>-9999</value> | <value xsi:nil="true"/> | true
        <value>3</value>     | <value xsi:nil="true"/> | false
        >3<                  | >3.1<                   | false
        >0.5<                | >5<                     | false
        <uom code="m"/>      | <uom code="cm"/>        | false
        """)
    void allowsARepairOnlyWhatWasStated(String old, String repaired, boolean allowed) throws IOException {
        if (allowed) {
            verify(OF_FIX, METRES, METRES.replace(old, repaired));
        } else {
            assertThatIOException().isThrownBy(() -> verify(OF_FIX, METRES, METRES.replace(old, repaired)))
                    .withMessageContaining("fails its verification");
        }
    }

    @Test
    void tellsANewErrorFromOneThatWasHidden() throws IOException {
        String zoneless = series(uom("m"), at("2024-03-01T09:00:00"), at("2024-03-01T08:00:00Z"));
        String zoned = zoneless.replace("00<", "00Z<");

        assertThat(check(zoned).counts()).containsKey("time-increasing.earlier");
        Verification.requireNoNewError(() -> check(zoneless), check(zoned));
        assertThatIOException().isThrownBy(() -> Verification.requireNoNewError(() -> check(zoneless),
                check(zoned.replace("\"m\"", "\"metre\"")))).withMessageContaining("unit-of-measure.not-ucum");
    }

    private static void verify(Verification verification, String source, String result) throws IOException {
        verification.requireSameContents(new StringReader(source), new StringReader(result));
    }

    private static DocumentReport check(String document) {
        return new CheckOptions().build().check(new ByteArrayInputStream(document.getBytes(UTF_8)), "");
    }
}
