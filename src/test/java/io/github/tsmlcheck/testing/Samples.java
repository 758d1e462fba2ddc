package io.github.tsmlcheck.testing;

import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Small WaterML documents, put together in a test. */
public final class Samples {
    public static final String NAMESPACES = " xmlns:wml2='http://www.opengis.net/waterml/2.0'"
            + " xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:om='http://www.opengis.net/om/2.0'"
            + " xmlns:swe='http://www.opengis.net/swe/2.0' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:ex='urn:example'";
    public static final String TIME = "<wml2:time>2024-01-01T00:00:00Z</wml2:time>";
    public static final String VALUE = "<wml2:value>1.5</wml2:value>";
    public static final String POINT = point(TIME + VALUE);

    private Samples() {
    }

    public static String point(String content) {
        return "<wml2:point><wml2:MeasurementTVP>" + content + "</wml2:MeasurementTVP></wml2:point>\n";
    }

    public static String series(String points) {
        return "<wml2:MeasurementTimeseries gml:id='series'" + NAMESPACES + "><wml2:defaultPointMetadata>"
                + "<wml2:DefaultTVPMeasurementMetadata><wml2:uom code='m'/><wml2:interpolationType xlink:title='C'"
                + " xlink:href='http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous'/>"
                + "</wml2:DefaultTVPMeasurementMetadata></wml2:defaultPointMetadata>\n" + points
                + "</wml2:MeasurementTimeseries>";
    }

    public static String observation(String result) {
        return "<om:OM_Observation gml:id='observation'" + NAMESPACES + "><om:phenomenonTime><gml:TimePeriod>"
                + "<gml:beginPosition>2024-01-01T00:00:00Z</gml:beginPosition>"
                + "<gml:endPosition>2025-01-01T00:00:00Z</gml:endPosition></gml:TimePeriod></om:phenomenonTime>"
                + "<om:resultTime xlink:href='other.xml#t'/><om:procedure xlink:href='other.xml#gauge'/>"
                + "<om:observedProperty nilReason='unknown'/><om:featureOfInterest xlink:href='other.xml#site'/>"
                + "<om:result>" + result + "</om:result></om:OM_Observation>";
    }

    public static Report validate(Validator validator, String document) {
        return validator.validate(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)), "test.xml");
    }

    /** The findings of one rule, each as its id, the last step of its path and its message. */
    public static List<String> of(String rule, Report report) {
        return report.findings().stream().filter(finding -> finding.rule().equals(rule))
                .map(finding -> finding.id() + " " + finding.path().substring(finding.path().lastIndexOf('/') + 1)
                        + " | " + finding.message())
                .toList();
    }
}
