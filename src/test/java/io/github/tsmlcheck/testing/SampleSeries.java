package io.github.tsmlcheck.testing;

import java.time.Instant;

/** Small WaterML documents for tests of reading and reporting, which are not about any one rule. */
public final class SampleSeries {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    /** The line of the first point; each point has one line. */
    public static final int FIRST_POINT = 10;

    private static final String HEAD = DECLARATION + """
            <wml2:MeasurementTimeseries xmlns:wml2="http://www.opengis.net/waterml/2.0" gml:id="series"
                xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink">
              <gml:description>Débit à Genève</gml:description>
              <wml2:defaultPointMetadata><wml2:DefaultTVPMeasurementMetadata>
                <wml2:uom code="m3/s"/>
                <wml2:interpolationType xlink:title="Continuous"
                    xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous"/>
              </wml2:DefaultTVPMeasurementMetadata></wml2:defaultPointMetadata>
            """;

    private SampleSeries() {
    }

    public static String valid(int points) {
        StringBuilder document = new StringBuilder(HEAD);
        for (int i = 0; i < points; i++) {
            document.append("  <wml2:point><wml2:MeasurementTVP><wml2:time>")
                    .append(Instant.parse("2024-03-01T00:00:00Z").plusSeconds(900L * i))
                    .append("</wml2:time><wml2:value>1.5</wml2:value></wml2:MeasurementTVP></wml2:point>\n");
        }
        return document.append("</wml2:MeasurementTimeseries>\n").toString();
    }

    /** Gives the error time-zone.point for each point. */
    public static String withoutZones(int points) {
        return valid(points).replace("Z</wml2:time>", "</wml2:time>");
    }

    /** Gives the warning xlink-title.missing. */
    public static String withoutTitle() {
        return valid(1).replace(" xlink:title=\"Continuous\"", "");
    }
}
