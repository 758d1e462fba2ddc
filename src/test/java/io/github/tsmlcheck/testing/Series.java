package io.github.tsmlcheck.testing;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Series too long to keep as files. Point n, counted from 0, is on line n + 2. */
public final class Series {
    private static final String HEAD = "<MeasurementTimeseries xmlns='http://www.opengis.net/waterml/2.0'"
            + " xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:xlink='http://www.w3.org/1999/xlink' gml:id='s'>"
            + "<defaultPointMetadata><DefaultTVPMeasurementMetadata><uom code='m'/><interpolationType"
            + " xlink:href='http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous' xlink:title='C'/>"
            + "</DefaultTVPMeasurementMetadata></defaultPointMetadata>\n";

    private Series() {
    }

    public static byte[] waterml(int points, IntFunction<String> point) {
        return IntStream.range(0, points).mapToObj(point)
                .collect(Collectors.joining("\n", HEAD, "</MeasurementTimeseries>")).getBytes(StandardCharsets.UTF_8);
    }

    /** A domain-range series with these texts in its two lists. */
    public static byte[] domainRange(String times, String values) {
        return ("<TimeseriesDomainRange xmlns='http://www.opengis.net/timeseriesml/1.2' gml:id='s'"
                + " xmlns:gml='http://www.opengis.net/gml/3.2' xmlns:gmlcov='http://www.opengis.net/gmlcov/1.0'"
                + " xmlns:xlink='http://www.w3.org/1999/xlink'><gml:domainSet><TimePositionList gml:id='t'>"
                + "<timePositionList>" + times + "</timePositionList></TimePositionList></gml:domainSet>"
                + "<gml:rangeSet><gml:QuantityList uom='m'>" + values + "</gml:QuantityList></gml:rangeSet>"
                + "<gmlcov:rangeType xlink:href='http://example.org/level'/></TimeseriesDomainRange>")
                .getBytes(StandardCharsets.UTF_8);
    }

    public static String point(String time) {
        return "<point><MeasurementTVP><time>" + time + "</time><value>1</value></MeasurementTVP></point>";
    }

    public static String time(int n) {
        return Instant.parse("2024-03-01T00:00:00Z").plusSeconds(900L * n).toString();
    }
}
