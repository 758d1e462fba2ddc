package io.github.tsmlcheck.internal.schema;

import static io.github.tsmlcheck.testing.Samples.NAMESPACES;
import static io.github.tsmlcheck.testing.Samples.POINT;
import static io.github.tsmlcheck.testing.Samples.TIME;
import static io.github.tsmlcheck.testing.Samples.VALUE;
import static io.github.tsmlcheck.testing.Samples.observation;
import static io.github.tsmlcheck.testing.Samples.point;
import static io.github.tsmlcheck.testing.Samples.series;
import static io.github.tsmlcheck.testing.Samples.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.validation.Phase;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaFindingsTest {
    private static final Validator VALIDATOR = Validator.create();
    private static final String SERIES = series(POINT);
    private static final String OBSERVATION = observation(SERIES);
    private static final String RESULT_TIME = "<om:resultTime xlink:href='other.xml#t'/>";

    private static Arguments gives(String document, String... starts) {
        return arguments(List.of(starts), document);
    }

    static Stream<Arguments> elements() {
        return Stream.of(
                gives(OBSERVATION),
                gives(SERIES.replace("gml:id='series'", "")),
                gives(series(point(VALUE + TIME)), "schema.misplaced-element wml2:time | wml2:time is out of order in"
                        + " wml2:MeasurementTVP; move it before wml2:value."),
                gives(series(point(TIME + VALUE + VALUE)), "schema.repeated-element wml2:value[2] |"),
                gives(series(point(TIME + "<wml2:valeu>x</wml2:valeu>")), "schema.misnamed-element wml2:valeu |"
                        + " wml2:valeu is not an element of its schema; write wml2:value.", "schema.value wml2:valeu"),
                gives(series(point(TIME + "<value>1</value>")), "schema.misnamed-element value | value is in no"
                        + " namespace; write wml2:value"),
                gives(series(point(TIME + "<wml2:flag><wml2:a/></wml2:flag>" + VALUE + "<wml2:note/>")),
                        "schema.unexpected-element wml2:flag | wml2:flag is not allowed in wml2:MeasurementTVP; remove"
                                + " it, or write what may come here: wml2:value or wml2:metadata.",
                        "schema.unexpected-element wml2:note"),
                gives(SERIES.replace("DefaultTVPMeasurement", "DefaultTVPCategorical"), "schema.misnamed-element"
                        + " wml2:DefaultTVPCategoricalMetadata | wml2:DefaultTVPCategoricalMetadata cannot hold"
                        + " wml2:uom and wml2:interpolationType; write wml2:DefaultTVPMeasurementMetadata, which can."),
                gives(series(point(TIME + VALUE + "<wml2:metadata><wml2:TVPMetadata><wml2:uom code='m'/>"
                        + "</wml2:TVPMetadata></wml2:metadata>")), "schema.misnamed-element wml2:TVPMetadata"),
                gives(OBSERVATION.replace("<om:observedP", "<om:parameter><om:NamedValue/></om:parameter>"
                        + "<om:observedP"), "schema.missing-element om:NamedValue | om:NamedValue is empty; add"
                        + " om:name, then om:value."),
                gives(series("<wml2:point><wml2:Reading/></wml2:point>").replace("MeasurementTimes", "Times"),
                        "schema.abstract-element", "schema.unknown-element wml2:Reading | wml2:Reading is not an"
                                + " element of its schema; write wml2:MeasurementTVP or wml2:CategoricalTVP."),
                gives("<om:ObservationCollection" + NAMESPACES + ">" + SERIES + "</om:ObservationCollection>",
                        "schema.unknown-element om:ObservationCollection"),
                gives(series(POINT + "<wml2:MeasurementTVP/>"), "schema.unexpected-element wml2:MeasurementTVP |"
                        + " wml2:MeasurementTVP is not allowed in wml2:MeasurementTimeseries; move it into"
                        + " wml2:point."),
                gives(series("<wml2:point/>"), "schema.missing-element wml2:point | wml2:point lacks a required"
                        + " element; add wml2:MeasurementTVP."),
                gives(series("<wml2:point><wml2:Reading/></wml2:point>"), "schema.unexpected-element wml2:Reading |"
                        + " wml2:Reading is not allowed in wml2:point; write wml2:MeasurementTVP in its place."),
                gives(OBSERVATION.replace(RESULT_TIME, ""), "schema.missing-element om:OM_Observation |"
                        + " om:OM_Observation lacks a required element; add om:resultTime before om:procedure."),
                gives(OBSERVATION.replace(RESULT_TIME, "").replace("<om:result>", RESULT_TIME + "<om:result>"),
                        "schema.misplaced-element om:resultTime"),
                gives(observation("").replace("<om:result></om:result>", "")
                                .replace("<om:phen", "<om:result>" + SERIES + "</om:result><om:phen"),
                        "schema.misplaced-element om:result | om:result is out of order in om:OM_Observation; move it"
                                + " after om:featureOfInterest."),
                gives(observation(series(point(TIME + "<wml2:value>x</wml2:value>"))).replace(RESULT_TIME, "")
                                .replace("om:observedProperty", "om:observedproperty"),
                        "schema.missing-element", "schema.misnamed-element om:observedproperty", "schema.value"),
                gives(series(point(TIME + "<wml2:value><wml2:n>1</wml2:n></wml2:value>")),
                        "schema.unexpected-element wml2:value | wml2:value holds wml2:n, but takes text alone"),
                gives(SERIES.replace("wml2:MeasurementTimeseries", "wml2:Timeseries"), "schema.abstract-element"
                        + " wml2:Timeseries | wml2:Timeseries is abstract; write wml2:MeasurementTimeseries or"),
                gives(SERIES.replace("MeasurementTimeseries", "MeasurementTimeSeries"), "schema.unknown-element"
                        + " wml2:MeasurementTimeSeries | wml2:MeasurementTimeSeries is not an element of its schema;"
                        + " write wml2:MeasurementTimeseries."),
                gives(observation(SERIES + "<ex:a><wml2:TimeZone/></ex:a>"),
                        "schema.not-checked ex:a", "schema.missing-element wml2:TimeZone"),
                gives(OBSERVATION.replace("<om:observedP", "<om:parameter><om:NamedValue><om:name/><om:value>"
                        + "<wml2:TimeZon/></om:value></om:NamedValue></om:parameter><om:observedP"),
                        "schema.unknown-element wml2:TimeZon"));
    }

    static Stream<Arguments> strays() {
        return Stream.of(
                gives(series(point(TIME + VALUE + "<wml2:comment>icy</wml2:comment>")), "schema.unexpected-element"
                        + " wml2:comment | wml2:comment is not allowed in wml2:MeasurementTVP; move it into"
                        + " wml2:TVPMeasurementMetadata, inside wml2:metadata."),
                gives(series(POINT + "<wml2:temporalExtent xlink:href='other.xml#p'/>"), "schema.unexpected-element"
                        + " wml2:temporalExtent | wml2:temporalExtent is not allowed in wml2:MeasurementTimeseries;"
                        + " move it into wml2:MeasurementTimeseriesMetadata, inside wml2:metadata."),
                gives(series(POINT + "<wml2:zoneOffset>Z</wml2:zoneOffset>"), "schema.unexpected-element"
                        + " wml2:zoneOffset | wml2:zoneOffset is not allowed in wml2:MeasurementTimeseries; move it"
                        + " into wml2:TimeZone."),
                gives(OBSERVATION.replace(RESULT_TIME, RESULT_TIME + "<gml:TimeInstant><gml:timePosition>"
                        + "2024-01-01T00:00:00Z</gml:timePosition></gml:TimeInstant>"), "schema.unexpected-element"
                        + " gml:TimeInstant | gml:TimeInstant is not allowed in om:OM_Observation; move it into"
                        + " om:phenomenonTime or om:resultTime."));
    }

    static Stream<Arguments> values() {
        return Stream.of(
                gives(SERIES.replace("1.5", "1,5"), "schema.value wml2:value | \"1,5\" in wml2:value has a decimal"
                        + " comma; write \"1.5\"."),
                gives(SERIES.replace("1.5", "1,500"), "schema.value wml2:value | \"1,500\" in wml2:value is not a num"),
                gives(SERIES.replace("1.5", "a' is not 'b'."), "schema.value wml2:value | \"a' is not 'b'.\" in"
                        + " wml2:value is not a number"),
                gives(SERIES.replace("1.5", " NaN ")),
                gives(series(point("x" + TIME + VALUE)), "schema.text wml2:MeasurementTVP | wml2:MeasurementTVP holds"
                        + " the text \"x\""),
                gives(SERIES.replace("Continuous'/>", "Continuous'> </wml2:interpolationType>"),
                        "schema.text wml2:interpolationType | wml2:interpolationType holds white space"),
                gives(SERIES.replace("<wml2:value>", "<wml2:value xsi:nil='true'>"), "schema.nil wml2:value"),
                gives(OBSERVATION.replace("<om:resultTime", "<om:resultTime xsi:nil='true'"), "schema.nil om:resultT"),
                gives(SERIES.replace(VALUE, "<wml2:value xsi:nil='yes'/>"), "schema.attribute-value @xsi:nil | \"yes\""
                        + " in xsi:nil is not a boolean; write true or false."),
                gives(SERIES.replace("<wml2:value>", "<wml2:value xsi:type='gml:Nothing'>"), "schema.type wml2:value"),
                gives(SERIES.replace("<wml2:value>", "<wml2:value xsi:type='no:Such'>"), "schema.type wml2:value"
                        + " | The prefix no in xsi:type=\"no:Such\" on wml2:value is not declared; add xmlns:no,"),
                gives(SERIES.replace("<wml2:value>", "<wml2:value unit='m'>"), "schema.unexpected-attribute @unit |"
                        + " wml2:value cannot have the attribute unit=\"m\"; write uom."),
                gives(SERIES.replace("xlink:title", "title"), "schema.unexpected-attribute @title |"
                        + " wml2:interpolationType cannot have the attribute title=\"C\"; write xlink:title,"),
                gives(SERIES.replace("<wml2:point>", "<wml2:point n='1'>"), "schema.unexpected-attribute @n |"
                        + " wml2:point cannot have the attribute n=\"1\""),
                gives(SERIES.replace("'series'", "'1 a'"), "schema.attribute-value @gml:id | \"1 a\" in gml:id is not"
                        + " an XML name"),
                gives(SERIES.replace("xlink:title", "xlink:type='arc' xlink:title"), "schema.attribute-value"
                        + " @xlink:type | \"arc\" in xlink:type is not its fixed value; write simple."),
                gives(SERIES.replace("<wml2:time>", "<wml2:time indeterminatePosition='soon'>"),
                        "schema.attribute-value @indeterminatePosition | \"soon\" in indeterminatePosition is not one"
                                + " of the allowed words; write one of: after, before, now, unknown."),
                gives(SERIES.replace("<wml2:defaultP", "<gml:identifier>a</gml:identifier><wml2:defaultP"),
                        "schema.missing-attribute gml:identifier | gml:identifier lacks a required attribute; add"
                                + " codeSpace."),
                gives(SERIES.replace("<wml2:defaultP",
                        "<gml:identifier codespace='c'>a</gml:identifier><wml2:defaultP"),
                        "schema.unexpected-attribute @codespace | gml:identifier cannot have the attribute"
                                + " codespace=\"c\"; write codeSpace."),
                gives(observation(SERIES + "<gml:QuantityList uom='m'>1 2 missing 3 a%z 4</gml:QuantityList>"),
                        "schema.value gml:QuantityList | \"a%z\" in gml:QuantityList is not a number"));
    }

    static Stream<Arguments> extensions() {
        String foreign = OBSERVATION.replace("om:OM_Observation", "ex:Observation")
                .replace("</om:result>", "</om:result><ex:note/><ex:other/>");
        return Stream.of(
                gives("<ex:Envelope" + NAMESPACES + "><gml:TimePeriod/>" + SERIES + "</ex:Envelope>"),
                gives("<ex:Envelope" + NAMESPACES + "><wml2:ProfileExtension/>" + SERIES + "</ex:Envelope>",
                        "schema.not-checked wml2:ProfileExtension"),
                gives(foreign, "schema.not-checked ex:Observation | There is no schema for \"urn:example\""),
                gives(foreign.replace(RESULT_TIME, "").replace("1.5", "x"),
                        "schema.not-checked", "schema.missing-element ex:Observation", "schema.value"),
                gives(OBSERVATION.replace("xlink:href='other.xml#site'/>",
                        "><ex:Site><ex:at><gml:Point/></ex:at></ex:Site></om:featureOfInterest>"),
                        "schema.not-checked ex:Site", "schema.missing-element gml:Point"),
                gives(SERIES.replace("<wml2:MeasurementTVP>", "<wml2:MeasurementTVP xsi:type='ex:Flagged' flag='a'>")
                        .replace(VALUE, VALUE + "<ex:flag/>"), "schema.not-checked wml2:MeasurementTVP"),
                gives(series(point(TIME + VALUE + "<ex:flag/>")), "schema.unexpected-element ex:flag"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"elements", "strays", "values", "extensions"})
    void givesOneFindingForEachCause(List<String> starts, String document) {
        List<String> found = Samples.of("schema", validate(VALIDATOR, document));

        assertThat(found).hasSameSizeAs(starts);
        starts.forEach(start -> assertThat(found).anySatisfy(finding -> assertThat(finding).startsWith(start)));
    }

    @Test
    void anExtensionLeavesTheDocumentValid() {
        Report report = validate(VALIDATOR, OBSERVATION.replace("om:OM_Observation", "ex:Observation"));

        assertThat(report.counts()).isEqualTo(Map.of("schema.not-checked", 1L));
        assertThat(report.verdict()).isEqualTo(Verdict.VALID);
    }

    @Test
    void repeatedPointsEachKeepTheirOwnFaultAndValue() {
        StringBuilder points = new StringBuilder();
        for (int i = 1000; i < 1300; i++) {
            points.append(point(TIME.replace("2024", "" + i) + VALUE.replace("1.5", i + (i % 3 == 0 ? ",5" : ".5"))));
        }
        Report report = validate(Validator.builder().maxPerRule(50).build(),
                series(points.toString().replace("wml2:point", "wml2:Point")));

        assertThat(report.counts()).isEqualTo(Map.of("schema.value", 100L, "schema.misnamed-element", 300L));
        assertThat(report.findings()).filteredOn(finding -> finding.id().equals("schema.value")).hasSize(50)
                .allSatisfy(finding -> assertThat(finding.suggestion()).contains(finding.line() + 998 + ".5"));
    }

    @Test
    void aDuplicateIdIsOneErrorInEitherPhase() {
        String document = OBSERVATION.replace("'series'", "'observation'");
        Report all = validate(VALIDATOR, document);

        assertThat(all.counts()).isEqualTo(Map.of("xlink-valid-local-reference.duplicate-id", 1L));
        assertThat(all.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(validate(Validator.builder().phase(Phase.REQUIREMENTS).build(), document).counts())
                .isEqualTo(Map.of("schema.duplicate-id", 1L));
    }

    @Test
    void aRuleExplainsOnlyItsOwnKindOfViolationEvenIfIgnored() {
        Validator validator = Validator.builder().ignore(List.of("unit-of-measure")).build();

        assertThat(Samples.of("schema", validate(validator, SERIES.replace("code='m'", "uom='m' n='1'"))))
                .singleElement().asString().startsWith("schema.unexpected-attribute @n");
    }

    @Test
    void theWordsDoNotDependOnTheLocale() {
        String document = series(point("<wml2:value>x</wml2:value><wml2:odd/>" + TIME));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Samples.of("schema", validate(VALIDATOR, document))).hasSize(3).first().asString()
                    .contains("\"x\" in wml2:value is not a number");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void theSummarySaysWhetherXmlSchemaRan() throws IOException {
        String invalid = SERIES.replace("1.5", "x");
        for (Validator.Builder builder : List.of(Validator.builder(), Validator.builder().schema(false),
                Validator.builder().phase(Phase.XML_RULES))) {
            Report report = validate(builder.build(), invalid);
            ByteArrayOutputStream svrl = new ByteArrayOutputStream();
            report.writeSvrl(svrl);
            assertThat(svrl.toString(StandardCharsets.UTF_8))
                    .contains("schema=\"" + report.counts().containsKey("schema.value") + "\"");
        }
        assertThat(validate(Validator.builder().schema(false).build(), invalid).counts()).isEmpty();
        assertThat(validate(Validator.builder().phase(Phase.XML_RULES).build(), invalid).counts()).isEmpty();
    }

    @Test
    void onlyTheKnownSamplesBreakTheSchemas() {
        Map<String, Long> errors = new TreeMap<>();
        for (Path file : Stream.of("real", "official-examples").flatMap(d -> SharedData.documents(d).stream())
                .toList()) {
            VALIDATOR.validate(file).counts().forEach((id, count) -> {
                if (id.matches("schema\\.(?!not-checked).*|result\\.unknown-series")) {
                    errors.merge(file.getFileName().toString(), count, Long::sum);
                }
            });
        }
        assertThat(errors).isEqualTo(Map.of("adams-tunnel-daily.xml", 7L, "smart-collection.xml", 2L,
                "xsd-encoding-rules.xml", 4L, "xsd-collection.xml", 2L, "measurement-timeseries-discharge.xml", 2L));
    }
}
