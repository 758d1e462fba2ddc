package io.github.tsmlcheck.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.SplittableRandom;

/** Writes the documents of the series benchmark: readings every 15 minutes, a point to a line. */
public final class SeriesDocuments {
    private static final Instant START = Instant.parse("1990-01-01T00:00:00Z");
    private static final String NAMESPACES = " xmlns:wml2='http://www.opengis.net/waterml/2.0'"
            + " xmlns:tsml='http://www.opengis.net/timeseriesml/1.2' xmlns:gml='http://www.opengis.net/gml/3.2'"
            + " xmlns:gmlcov='http://www.opengis.net/gmlcov/1.0' xmlns:swe='http://www.opengis.net/swe/2.0'"
            + " xmlns:om='http://www.opengis.net/om/2.0' xmlns:xlink='http://www.w3.org/1999/xlink'";
    private static final String DEFAULTS = """
            <wml2:defaultPointMetadata><wml2:DefaultTVPMeasurementMetadata><wml2:uom code='m3/s'/>
            <wml2:interpolationType xlink:href='http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous'
            xlink:title='Continuous'/></wml2:DefaultTVPMeasurementMetadata></wml2:defaultPointMetadata>
            """;
    private static final String QUALITY =
            "<wml2:quality xlink:href='http://www.opengis.net/def/waterml/2.0/quality/good' xlink:title='Good'/>";

    public enum Shape {
        TIME_VALUE, TIME_VALUE_WITH_METADATA, EQUIDISTANT, EQUIDISTANT_WITH_METADATA, DOMAIN_RANGE,
        DOMAIN_RANGE_WITH_METADATA, ZONELESS_POINTS, MALFORMED_POINTS, REVERSED_POINTS, ZONELESS_LIST, REVERSED_LIST,
        LOCAL_LINKS, DANGLING_LINKS, UNTITLED_LINKS, MISSPELT_TERMS, UNITS_ON_POINTS, INVALID_UNITS, MANY_SERIES,
        DECIMAL_COMMAS, ALL_DIFFERENT, SHUFFLED_POINTS, SHUFFLED_LIST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private SeriesDocuments() {
    }

    /** For {@code MANY_SERIES} the size counts series, each of one zoneless point; otherwise it counts points. */
    public static Path write(Path file, Shape shape, int size) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            switch (shape) {
                case DOMAIN_RANGE, DOMAIN_RANGE_WITH_METADATA, ZONELESS_LIST, REVERSED_LIST, SHUFFLED_LIST ->
                        domainRange(out, shape, size);
                case MANY_SERIES -> collection(out, size);
                default -> series(out, shape, size, NAMESPACES + " gml:id='series'");
            }
        }
        return file;
    }

    private static void series(Writer out, Shape shape, int points, String attributes) throws IOException {
        boolean equidistant = shape == Shape.EQUIDISTANT || shape == Shape.EQUIDISTANT_WITH_METADATA;
        String metadata = switch (shape) {
            case TIME_VALUE_WITH_METADATA, EQUIDISTANT_WITH_METADATA -> QUALITY;
            case UNTITLED_LINKS -> QUALITY.replace(" xlink:title='Good'", "");
            case MISSPELT_TERMS -> QUALITY.replace("/good", "/Good");
            case LOCAL_LINKS -> "<wml2:source xlink:href='#series'/>";
            case ALL_DIFFERENT -> "<wml2:source xlink:href='http://example.org/sample/N'/>";
            case DANGLING_LINKS -> "<wml2:source xlink:href='#nowhere'/>";
            default -> "";
        };
        String unit = switch (shape) {
            case UNITS_ON_POINTS -> " uom='m3/s'";
            case INVALID_UNITS -> " uom='cumec'";
            default -> "";
        };
        out.write("<wml2:MeasurementTimeseries" + attributes + ">\n");
        if (equidistant) {
            out.write("<wml2:metadata><wml2:MeasurementTimeseriesMetadata><wml2:temporalExtent>"
                    + period("extent", points) + "</wml2:temporalExtent><wml2:baseTime>" + START + "</wml2:baseTime>"
                    + "<wml2:spacing>PT15M</wml2:spacing></wml2:MeasurementTimeseriesMetadata></wml2:metadata>\n");
        }
        out.write(DEFAULTS);
        for (int n = 0; n < points; n++) {
            String value = value(n);
            // A tenth of the points are estimates, in short spells.
            String own = scrambled(n / 7) % 10 == 0 ? metadata.replace("good", "estimate").replace("'Good", "'Estimate")
                    : metadata;
            own = shape == Shape.ALL_DIFFERENT ? own.replace("/N'", "/" + n + "'") : own;
            out.write("<wml2:point><wml2:MeasurementTVP>"
                    + (equidistant ? "" : "<wml2:time>" + time(n, shape) + "</wml2:time>")
                    + "<wml2:value" + unit + ">" + (shape == Shape.DECIMAL_COMMAS ? value.replace('.', ',') : value)
                    + "</wml2:value>"
                    + (metadata.isEmpty() ? "" : "<wml2:metadata><wml2:TVPMeasurementMetadata>" + own
                            + "</wml2:TVPMeasurementMetadata></wml2:metadata>")
                    + "</wml2:MeasurementTVP></wml2:point>\n");
        }
        out.write("</wml2:MeasurementTimeseries>\n");
    }

    private static void collection(Writer out, int series) throws IOException {
        out.write("<wml2:Collection" + NAMESPACES + " gml:id='all'><wml2:metadata><wml2:DocumentMetadata gml:id='m'>"
                + "<wml2:generationDate>" + START + "</wml2:generationDate></wml2:DocumentMetadata></wml2:metadata>\n");
        for (int n = 0; n < series; n++) {
            out.write("<wml2:observationMember><om:OM_Observation gml:id='o" + n + "'><om:phenomenonTime>"
                    + period("p" + n, 1) + "</om:phenomenonTime><om:resultTime xlink:href='http://example.org/t'/>"
                    + "<om:procedure xlink:href='http://example.org/gauge'/>"
                    + "<om:observedProperty xlink:href='http://example.org/flow' xlink:title='Flow'/>"
                    + "<om:featureOfInterest xlink:href='http://example.org/site'/><om:result>");
            series(out, Shape.ZONELESS_POINTS, 1, " gml:id='s" + n + "'");
            out.write("</om:result></om:OM_Observation></wml2:observationMember>\n");
        }
        out.write("</wml2:Collection>\n");
    }

    private static void domainRange(Writer out, Shape shape, int points) throws IOException {
        out.write("<tsml:TimeseriesDomainRange" + NAMESPACES + " gml:id='series'><gml:domainSet>"
                + "<tsml:TimePositionList gml:id='times'><tsml:timePositionList>\n");
        for (int n = 0; n < points; n++) {
            out.write(time(n, shape) + "\n");
        }
        out.write("</tsml:timePositionList></tsml:TimePositionList></gml:domainSet>"
                + "<gml:rangeSet><gml:QuantityList uom='m3/s'>\n");
        for (int n = 0; n < points; n++) {
            out.write(value(n) + "\n");
        }
        out.write("</gml:QuantityList></gml:rangeSet><gmlcov:rangeType><swe:DataRecord><swe:field name='flow'>"
                + "<swe:Quantity definition='http://example.org/flow'><swe:uom code='m3/s'/></swe:Quantity>"
                + "</swe:field></swe:DataRecord></gmlcov:rangeType>\n");
        if (shape == Shape.DOMAIN_RANGE_WITH_METADATA) {
            out.write("<tsml:metadata><tsml:TimeseriesMetadataExtension><tsml:annotation>"
                    + "<tsml:AnnotationCoverage gml:id='quality'><gml:domainSet xlink:href='#times'/><gml:rangeSet>"
                    + "<gml:CategoryList>\n" + "good\n".repeat(points) + "</gml:CategoryList></gml:rangeSet>"
                    + "<gmlcov:rangeType xlink:href='http://example.org/flags'/></tsml:AnnotationCoverage>"
                    + "</tsml:annotation></tsml:TimeseriesMetadataExtension></tsml:metadata>\n");
        }
        out.write("</tsml:TimeseriesDomainRange>\n");
    }

    private static String period(String id, int points) {
        return "<gml:TimePeriod gml:id='" + id + "'><gml:beginPosition>" + START + "</gml:beginPosition>"
                + "<gml:endPosition>" + time(points, Shape.TIME_VALUE) + "</gml:endPosition></gml:TimePeriod>";
    }

    private static String time(int n, Shape shape) {
        boolean reversed = shape == Shape.REVERSED_POINTS || shape == Shape.REVERSED_LIST;
        boolean shuffled = shape == Shape.SHUFFLED_POINTS || shape == Shape.SHUFFLED_LIST;
        String time = START.plusSeconds(900L * (reversed ? -n : shuffled ? scrambled(n) % 10_000_000 : n)).toString();
        return switch (shape) {
            case ZONELESS_POINTS, ZONELESS_LIST -> time.replace("Z", "");
            case MALFORMED_POINTS -> time.replace('T', ' ');
            default -> time;
        };
    }

    /** A wave with noise, which crosses zero, and has up to three decimals as a logger writes them. */
    private static String value(int n) {
        long thousandths = Math.round(60_000 + 70_000 * Math.sin(n / 5000.0)) + scrambled(n) % 2000;
        return BigDecimal.valueOf(thousandths, 3).stripTrailingZeros().toPlainString();
    }

    private static long scrambled(int n) {
        return new SplittableRandom(n).nextLong() >>> 1;
    }
}
