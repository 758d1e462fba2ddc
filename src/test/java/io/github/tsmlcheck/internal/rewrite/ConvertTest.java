package io.github.tsmlcheck.internal.rewrite;

import static io.github.tsmlcheck.testing.RepairSamples.domainRange;
import static io.github.tsmlcheck.testing.RepairSamples.envelope;
import static io.github.tsmlcheck.testing.RepairSamples.list;
import static io.github.tsmlcheck.testing.RepairSamples.point;
import static io.github.tsmlcheck.testing.RepairSamples.quantity;
import static io.github.tsmlcheck.testing.RepairSamples.rangeType;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.uncertainty;
import static io.github.tsmlcheck.testing.RepairSamples.uom;
import static io.github.tsmlcheck.testing.RepairSamples.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Reviser;
import io.github.tsmlcheck.validation.Revision;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConvertTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        12.5        | [ft_i]    | m         | 3.81
        20.0        | Cel       | [degF]    | 68.0
        -40         | Cel       | [degF]    | -40
        0.1         | Cel       | K         | 273.25
        0           | [degF]    | Cel       | -17.77777778
        -17.77777778| Cel       | [degF]    | 0
        12.4        | m3/s      | [ft_i]3/s | 437.9018673
        437.9018673 | [ft_i]3/s | m3/s      | 12.4
        1           | [ft_i]3/s | m3/s      | 0.028316846592
        1.5e-7      | m         | mm        | 1.5E-4
        +.5         | m         | mm        | 500
        01.50       | mg/L      | g/m3      | 01.50
        NaN         | m         | mm        | NaN
        -INF        | m         | mm        | -INF
        0.001       | mol/L     | [pH]      | 3
        """)
    void writesANumberWithoutNoise(String number, String from, String to, String expected) {
        assertThat(converted(series(uom(from), value(number)), to)).isEqualTo(series(uom(to), value(expected)));
    }

    @ParameterizedTest
    @CsvSource({"m3/s, [ft_i]3/s", "[ft_i]3/s, m3/s", "Cel, [degF]", "[degF], Cel", "K, [degF]", "mm/h, [in_i]/d"})
    void theWayBackRestoresEachValueToItsWrittenPrecision(String from, String to) throws IOException {
        Random random = new Random(6);
        List<BigDecimal> values = new ArrayList<>(List.of(BigDecimal.ZERO, new BigDecimal("34.957147117824")));
        for (int digits = 1; digits <= 18; digits++) {
            for (int i = 0; i < 30; i++) {
                long unscaled = random.nextLong() % (long) Math.pow(10, digits);
                values.add(BigDecimal.valueOf(unscaled, random.nextInt(digits + 4)));
            }
        }
        String text = String.join(" ", values.stream().map(BigDecimal::toPlainString).toList());

        Reviser reviser = Reviser.builder().noData("none").build();
        Revision there = reviser.convert(domainRange("", list(from, text), "").getBytes(UTF_8), to);
        Revision back = reviser.convert(Revisions.bytes(there), from);

        assertThat(Revisions.text(there)).contains(to).doesNotContain(text);
        String[] restored = Xml.string(Xml.parse(Revisions.bytes(back)), "//*:QuantityList").split(" ");
        for (int i = 0; i < values.size(); i++) {
            BigDecimal value = values.get(i);
            BigDecimal result = new BigDecimal(restored[i]);
            assertThat(value.precision() < 10 ? result : result.setScale(value.scale(), RoundingMode.HALF_EVEN))
                    .isEqualByComparingTo(value);
        }
    }

    @Test
    void convertsEachPointFromItsOwnUnitAndKeepsNulls() {
        String own = point("<value>%s</value><metadata><PointMetadata>" + uom("%s") + "</PointMetadata></metadata>");
        String nulls = point("<value xsi:nil=\"true\"/>") + point("<value/>");

        assertThat(converted(series(uom("m"), value(" 1 "), nulls, point("<value uom=\"km\">2</value>"),
                own.formatted("3", "mm")), "cm"))
                .isEqualTo(series(uom("cm"), value(" 100 "), nulls, point("<value uom=\"cm\">200000</value>"),
                        own.formatted("0.3", "cm")));
    }

    @ParameterizedTest
    @CsvSource({"Cel, K, Cel, 0.5, K, 0.5", "Cel, [degF], K, 0.5, [degF], 0.9", "m, cm, %, 5, %, 5",
        "[ppm], [ppb], %, 5, %, 5", "[ppm], [ppb], [ppm], 5, [ppb], 5000"})
    void convertsAnUncertaintyAsADifferenceUnlessItIsRelative(String from, String to, String unit, String amount,
            String newUnit, String newAmount) {
        assertThat(converted(series(uom(from) + uncertainty(unit, amount)), to))
                .isEqualTo(series(uom(to) + uncertainty(newUnit, newAmount)));
    }

    @Test
    void leavesAQualifierInItsOwnUnit() {
        String qualifier = "<qualifier>" + quantity("m", "<swe:value>3</swe:value>") + "</qualifier>";

        assertThat(converted(series(qualifier + uom("m")), "cm")).isEqualTo(series(qualifier + uom("cm")));
    }

    @Test
    void leavesNoTitleOrLinkThatNamesTheOldUnit() {
        assertThat(converted(series("<uom code=\"m\" xl:title=\"metres\" xl:href=\"http://example.org/m\"/>"), "cm"))
                .isEqualTo(series("<uom code=\"cm\" xl:title=\"centimeter\"/>"));
        String linked = "<uom code=\"%1$s\" xl:href=\"http://www.opengis.net/def/uom/UCUM/0/%1$s\" xl:title=\"%1$s\"/>";
        assertThat(converted(series(linked.formatted("m")), "cm")).isEqualTo(series(linked.formatted("cm")));
    }

    @Test
    void convertsAListWithItsRangeType() {
        String nil = "<swe:nilValues><swe:NilValues><swe:nilValue>%s</swe:nilValue></swe:NilValues></swe:nilValues>";

        assertThat(converted(domainRange("", list("m", "\n 1\tmissing <!--x--> -99 "),
                rangeType(quantity("m", nil.formatted("-99")))), "cm"))
                .isEqualTo(domainRange("", list("cm", "\n 100\tmissing <!--x--> -99 "),
                        rangeType(quantity("cm", nil.formatted("-99")))));
    }

    @Test
    void convertsTheMembersOfAnArray() {
        String array = "<gml:ValueArray uom=\"%s\"><gml:valueComponents><gml:Quantity uom=\"%s\">%s</gml:Quantity>"
                + "<gml:Null>missing</gml:Null></gml:valueComponents></gml:ValueArray>";

        assertThat(converted(domainRange("", array.formatted("m", "m", "2"), ""), "cm"))
                .isEqualTo(domainRange("", array.formatted("cm", "cm", "200"), ""));
    }

    static Stream<Arguments> seriesThatAreLeft() {
        return Stream.of(
                arguments(series(uom("Cel"), value("1")), "\"Cel\" (degree Celsius), which measures something else"),
                arguments(series(uom("ft"), value("1")), "\"ft\", which in UCUM means femtotonne"),
                arguments(series(uom("feet"), value("1")), "\"feet\", which is not a UCUM code; write \"[ft_i]\""),
                arguments(series("<uom xl:title=\"m\"/>", value("1")), "not given as a UCUM code"),
                arguments(series("", value("1")), "states no unit"),
                arguments(series("", point("<value uom=\"m\">1</value>"), value("2")), "a value without a unit"),
                arguments(series(uom("m"), value("1"), point("<value uom=\"s\">1</value>")), "\"s\" (second)"),
                arguments(series(uom("m"), value("1"), value("1,5")), "\"1,5\", which is not a number"),
                arguments(series(uom("m"), value("1"), value("1e999")), "out of range"),
                arguments(series(uom("m") + uncertainty("ft", "1"), value("1")), "an uncertainty in \"ft\""),
                arguments(series(uom("m"), point("<value>1</value><metadata xl:href=\"http://example.org/\"/>")),
                        "metadata behind the link"),
                arguments(series("", "<point><CategoricalTVP><value/></CategoricalTVP></point>"), "is categorical"),
                arguments(domainRange("", list("m", "1"), rangeType(quantity("mm", ""))), "but declares \"mm\""),
                arguments(domainRange("", "<gml:DataBlock/>", rangeType(quantity("m", ""))), "in a DataBlock"));
    }

    @ParameterizedTest
    @MethodSource("seriesThatAreLeft")
    void leavesASeriesWholeAndNamesIt(String other, String reason) {
        Revision revision = Revisions.convert(envelope(series(uom("m"), value("1")), other), "cm");

        assertThat(Revisions.text(revision)).isEqualTo(envelope(series(uom("cm"), value("100")), other));
        assertThat(Revisions.left(revision)).singleElement().asString()
                .startsWith("Series \"other\" ").contains(reason);
    }

    @Test
    void leavesASeriesWithAValueOffTheScale() {
        String document = series(uom("mol/L"), value("1"), value("0"));
        Revision revision = Revisions.convert(document, "[pH]");

        assertThat(Revisions.text(revision)).isEqualTo(document);
        assertThat(Revisions.left(revision)).singleElement().asString().contains("a number that cannot be converted");
    }

    @Test
    void seriesThatShareARangeTypeAreConvertedTogetherOrNotAtAll() {
        String link = "<gmlcov:rangeType xl:href=\"#record\"/>";
        String owner = domainRange("", list("m", "1"), rangeType(quantity("m", "")));

        assertThat(converted(envelope(owner, domainRange("", list("m", "2"), link)), "cm")).isEqualTo(envelope(
                domainRange("", list("cm", "100"), rangeType(quantity("cm", ""))),
                domainRange("", list("cm", "200"), link)));
        for (String document : List.of(envelope(owner, domainRange("", list("m", "2,5"), link)),
                envelope(owner.replace(">1<", ">1,5<"), domainRange("", list("m", "2"), link)))) {
            assertThat(Revisions.left(Revisions.convert(document, "cm"))).hasSize(2)
                    .anyMatch(reason -> reason.contains("shares a unit"));
            assertThat(converted(document, "cm")).isEqualTo(document);
        }
    }

    @ParameterizedTest
    @CsvSource({"cfs, is not a UCUM code", "ft3/s, femtotonne cubed", "'', is not a UCUM code", "m{a:b}, colon"})
    void refusesADoubtfulTarget(String unit, String reason) {
        assertThatIllegalArgumentException().isThrownBy(() -> converted(series(uom("m")), unit))
                .withMessageContaining(reason);
    }

    @Test
    void withoutTheFunctionsTheStylesheetSaysWhatItNeeds() {
        assertThatThrownBy(() -> Revisions.transform(Revisions.compile(Xml.SAXON, "convert.xsl"),
                series(uom("m")).getBytes(UTF_8), new ArrayList<>(), "to", "cm"))
                .hasMessageContaining("needs the tsmlcheck functions");
    }

    private static String converted(String document, String unit) {
        return Revisions.text(Revisions.convert(document, unit));
    }
}
