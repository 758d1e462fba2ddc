package io.github.tsmlcheck.internal.rewrite;

import static io.github.tsmlcheck.internal.rewrite.Revisions.fixed;
import static io.github.tsmlcheck.testing.RepairSamples.parameter;
import static io.github.tsmlcheck.testing.RepairSamples.point;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.uom;
import static io.github.tsmlcheck.testing.RepairSamples.waterml;
import static io.github.tsmlcheck.testing.RepairSamples.withMetadata;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.validation.Revision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mechanical repairs: kinds of metadata, order, namespaces and prefixes. */
class FixStructureTest {
    private static final String TIME = "<time>2024-03-01T00:00:00Z</time>";
    private static final String EXTENT = "<temporalExtent xl:href=\"http://example.org/t\"/>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <metadata><%s>~</%1$s ></metadata> | TimeseriesMetadata | MeasurementTimeseriesMetadata
        <defaultPointMetadata><%s><uom code="m"/></%1$s></defaultPointMetadata> \
            | DefaultTVPMetadata | DefaultTVPMeasurementMetadata
        <defaultPointMetadata><%s><comment/></%1$s></defaultPointMetadata> | DefaultTVPMetadata | DefaultTVPMetadata
        <point><MeasurementTVP><metadata><%s/></metadata></MeasurementTVP></point> \
            | TVPMetadata | TVPMeasurementMetadata
        """)
    void givesMetadataItsMeasurementKind(String part, String name, String kind) {
        String document = waterml(part.replace("~", EXTENT));

        assertThat(fixed(document.formatted(name))).isEqualTo(document.formatted(kind));
    }

    @Test
    void aCategoricalSeriesKeepsItsPlainMetadata() {
        String document = waterml("<metadata><TimeseriesMetadata>" + EXTENT + "</TimeseriesMetadata></metadata>")
                .replace("MeasurementTimeseries", "CategoricalTimeseries");

        assertThat(fixed(document)).isEqualTo(document);
    }

    @Test
    void sortsChildrenWithTheirCommentsAndTheirOwnRepairs() {
        String first = "\n  <qualifier xl:title=\"b\"/>";
        String second = "\n  <qualifier xl:title=\"a\"/>";
        String unit = "\n  <!-- flow -->\n  <uom code=\"%s\"/>";

        assertThat(fixed(series(first + unit.formatted("cumec") + second + "\n", point("<value>1</value>" + TIME))))
                .isEqualTo(series(unit.formatted("m3/s") + first + second + "\n", point(TIME + "<value>1</value>")));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "<point><MeasurementTVP>~<value>1</value>~<value>2</value></MeasurementTVP></point>",
        "<point><MeasurementTVP><value>1</value><other/>~</MeasurementTVP></point>",
        "<point><MeasurementTVP><value>1</value>at~</MeasurementTVP></point>",
        "<point/><defaultPointMetadata/><point/>",
        "<defaultPointMetadata/><point/><defaultPointMetadata/>"})
    void leavesAnOrderThatMayMeanSomething(String children) {
        assertThat(fixed(waterml(children.replace("~", TIME)))).isEqualTo(waterml(children.replace("~", TIME)));
    }

    @Test
    void putsALooseExtentInTheMetadata() {
        assertThat(fixed(waterml(EXTENT + "\n<point/>"))).isEqualTo(waterml(
                "<metadata><MeasurementTimeseriesMetadata>\n" + EXTENT
                + "\n</MeasurementTimeseriesMetadata></metadata>\n<point/>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        http://www.opengis.net/waterml/2.0 | https://www.opengis.net/waterml/2.0 | true
        http://www.opengis.net/waterml/2.0 | http://www.opengis.org/WaterML/2.0/ | true
        http://www.opengis.net/waterml/2.0 | http://www.opengis.net/waterml/2    | true
        http://www.opengis.net/waterml/2.0 | http://www.opengis.net/waterml/2.1  | false
        http://www.opengis.net/waterml/2.0 | http://www.opengis.net/waterml/2.0/extension | false
        http://www.opengis.net/waterml/2.0 | http://example.org/waterml/2.0      | false
        http://www.opengis.net/gml/3.2     | https://www.opengis.net/gml/3.2     | true
        http://www.opengis.net/gml/3.2     | http://www.opengis.net/gml/3.2.1    | true
        http://www.opengis.net/gml/3.2     | http://www.opengis.net/gml          | false
        http://www.w3.org/1999/xlink       | https://www.w3.org/1999/xlink       | true
        """)
    void mendsANamespaceThatHasOneReading(String right, String written, boolean mended) {
        String document = waterml("<defaultPointMetadata xmlns:gml='http://www.opengis.net/gml/3.2'>"
                + "<DefaultTVPMeasurementMetadata><uom code=\"m\" xl:title=\"Stage\"/></DefaultTVPMeasurementMetadata>"
                + "</defaultPointMetadata>").replace(" gml:id", " xsi:schemaLocation=\"" + right + "\n a.xsd\" gml:id");

        assertThat(fixed(document.replace(right, written)))
                .isEqualTo(mended ? document : document.replace(right, written));
    }

    @ParameterizedTest
    @CsvSource({"timeseriesml/1.0, '', timeseriesml/1.0", "timeseriesml, '', timeseriesml",
        "tsml/1.2, '', timeseriesml/1.2", "timeseriesml/1.0, /tsml/1.0/a.xsd, tsml/1.0",
        "timeseriesml/1.0, /tsml/1.2/a.xsd, timeseriesml/1.2"})
    void guessesNoVersionOfTimeseriesMl(String written, String location, String expected) {
        String document = series("").replace(" gml:id", " xsi:schemaLocation=\"urn:a " + location + "\" gml:id");

        assertThat(fixed(document.replace("timeseriesml/1.2", written)))
                .isEqualTo(document.replace("timeseriesml/1.2", expected));
    }

    @Test
    void goesOnToTheFaultsThatANamespaceHidAndPlacesThemInTheSource() {
        String document = series(uom("cumec")).replace("\n", "");
        String source = document.replace("http://www.opengis.net/timeseriesml", "opengis.net/tsml");
        Revision revision = Revisions.fix(source);

        assertThat(Revisions.text(revision)).isEqualTo(document.replace("cumec", "m3/s"));
        assertThat(revision.notes()).hasSize(2).last().extracting(Revision.Note::column)
                .isEqualTo(source.indexOf("</PointMetadata>") + 1);
    }

    @ParameterizedTest
    @CsvSource({"xsd:string, true", "xs:double, true", "xsd:Thing, false", "x:string, false"})
    void declaresThePrefixOfXmlSchemasTypes(String type, boolean declared) {
        String document = withMetadata(parameter("a", "1").replace("<value>", "<value xsi:type=\"" + type + "\">"),
                series(""));

        assertThat(fixed(document)).isEqualTo(!declared ? document : document.replaceFirst(">",
                " xmlns:" + type.split(":")[0] + "=\"http://www.w3.org/2001/XMLSchema\">"));
    }
}
