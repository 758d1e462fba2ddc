package io.github.tsmlcheck.testing;

/** Documents for the tests of fix and convert, put together from the parts that a test is about. */
public final class RepairSamples {
    public static final String NAMESPACES = """
            xmlns="http://www.opengis.net/timeseriesml/1.2" xmlns:gml="http://www.opengis.net/gml/3.2" \
            xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0" xmlns:swe="http://www.opengis.net/swe/2.0" \
            xmlns:xl="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance\"""";

    private RepairSamples() {
    }

    public static String series(String defaults, String... points) {
        return "<TimeseriesTVP gml:id=\"s\" " + NAMESPACES + ">\n<defaultPointMetadata><PointMetadata>" + defaults
                + "</PointMetadata></defaultPointMetadata>\n" + String.join("", points) + "</TimeseriesTVP>\n";
    }

    public static String point(String content) {
        return "<point><MeasurementTVP>" + content + "</MeasurementTVP></point>\n";
    }

    public static String at(String time) {
        return point("<time>" + time + "</time><value>1</value>");
    }

    public static String value(String value) {
        return point("<value>" + value + "</value>");
    }

    public static String uom(String code) {
        return "<uom code=\"" + code + "\"/>";
    }

    public static String quantity(String code, String content) {
        return "<swe:Quantity><swe:uom code=\"" + code + "\"/>" + content + "</swe:Quantity>";
    }

    public static String uncertainty(String code, String value) {
        return "<uncertainty>" + quantity(code, "<swe:value>" + value + "</swe:value>") + "</uncertainty>";
    }

    public static String list(String code, String values) {
        return "<gml:QuantityList uom=\"" + code + "\">" + values + "</gml:QuantityList>";
    }

    public static String rangeType(String component) {
        return "<gmlcov:rangeType><swe:DataRecord id=\"record\"><swe:field name=\"v\">" + component
                + "</swe:field></swe:DataRecord></gmlcov:rangeType>";
    }

    public static String domainRange(String times, String range, String rangeType) {
        return "<TimeseriesDomainRange gml:id=\"s\" " + NAMESPACES + ">\n<gml:domainSet><TimePositionList gml:id=\"t\">"
                + "<timePositionList>" + times + "</timePositionList></TimePositionList></gml:domainSet>\n"
                + "<gml:rangeSet>" + range + "</gml:rangeSet>\n" + rangeType + "</TimeseriesDomainRange>\n";
    }

    /** A series of WaterML 2.0, with whatever children are given. */
    public static String waterml(String children) {
        return "<MeasurementTimeseries gml:id=\"s\" " + NAMESPACES.replace("timeseriesml/1.2", "waterml/2.0") + ">\n"
                + children + "</MeasurementTimeseries>\n";
    }

    public static String pointMetadata(String content) {
        return "<metadata><PointMetadata>" + content + "</PointMetadata></metadata>";
    }

    /** Gives a series of TimeseriesML its own metadata. */
    public static String withMetadata(String content, String series) {
        return series.replace("<defaultPointMetadata>",
                "<metadata><TimeseriesMetadata>" + content + "</TimeseriesMetadata></metadata><defaultPointMetadata>");
    }

    public static String parameter(String name, String value) {
        return "<parameter><NamedValue xmlns=\"http://www.opengis.net/om/2.0\"><name xl:href=\"http://example.org/"
                + name + "\" xl:title=\"" + name + "\"/><value>" + value + "</value></NamedValue></parameter>";
    }

    /** The second series gets the id "other". */
    public static String envelope(String first, String second) {
        return "<envelope>" + first + second.replace("gml:id=\"s\"", "gml:id=\"other\"") + "</envelope>";
    }
}
