package io.github.tsmlcheck.internal.rewrite.damage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Makes a valid series at random. Each element remembers what it was made as, so that a reader can tell what it
 * holds whatever becomes of its name.
 */
final class RandomSeries {
    static final String GAP = "-9999";
    private static final Map<String, String> NAMESPACES = Map.of("gml", "http://www.opengis.net/gml/3.2",
            "gmlcov", "http://www.opengis.net/gmlcov/1.0", "om", "http://www.opengis.net/om/2.0",
            "swe", "http://www.opengis.net/swe/2.0", "xlink", "http://www.w3.org/1999/xlink",
            "xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    private static final List<String> STANDARDS = List.of("http://www.opengis.net/waterml/2.0",
            "http://www.opengis.net/tsml/1.0", "http://www.opengis.net/timeseriesml/1.2");

    final Document document;
    final List<String> units;
    private final Random random;
    private final String standard;
    private final boolean waterml;

    enum Role {
        POINT,
        /** A SWE component that describes the series' values. */
        FIELD,
        /** An uncertainty, which has a unit of its own and is a difference. */
        MARGIN,
        /** A qualifier or a parameter, which may stay in a unit of its own. */
        QUALIFIER,
        VALUE,
        /** It touches no value and no unit, and holds nothing that does. */
        HARMLESS,
        OTHER;

        static Role of(Node node) {
            return node.getUserData("role") instanceof Role role ? role : OTHER;
        }
    }

    RandomSeries(Random random) throws ParserConfigurationException {
        this.random = random;
        document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
        standard = pick(STANDARDS);
        waterml = standard.contains("waterml");
        units = pick(PlainReader.FAMILIES);
        boolean coverage = !waterml && random.nextBoolean();
        Element series = add(document,
                waterml ? "MeasurementTimeseries" : coverage ? "TimeseriesDomainRange" : "TimeseriesTVP", Role.OTHER);
        NAMESPACES.forEach((prefix, namespace) ->
                series.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + prefix, namespace));
        set(series, "gml:id", "s");
        add(series, "gml:description", Role.HARMLESS).setTextContent("The gauge at the old bridge");
        if (coverage) {
            coverage(series);
        } else {
            pairs(series);
        }
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void pairs(Element series) {
        Element metadata = add(add(series, "metadata", Role.OTHER),
                waterml ? "MeasurementTimeseriesMetadata" : "TimeseriesMetadata", Role.OTHER);
        set(add(metadata, "temporalExtent", Role.HARMLESS), "xlink:href", "http://example.org/period");
        boolean declared = random.nextBoolean();
        if (declared) {
            Element parameter = add(add(metadata, "parameter", Role.QUALIFIER), "om:NamedValue", Role.QUALIFIER);
            link(add(parameter, "om:name", Role.OTHER), "http://example.org/", "noDataValue");
            add(parameter, "om:value", Role.OTHER).setTextContent(GAP);
        }
        Element defaults = block(add(series, "defaultPointMetadata", Role.OTHER), "Default");
        set(add(defaults, "uom", Role.OTHER), "code", pick(units));
        link(add(defaults, "interpolationType", Role.HARMLESS), "http://www.opengis.net/def/"
                + (waterml ? "waterml/2.0/interpolationType/" : "timeseries/InterpolationCode/"), "Continuous");
        if (random.nextBoolean()) {
            quantity(add(defaults, waterml ? "accuracy" : "uncertainty", Role.OTHER), Role.MARGIN);
        }
        for (int n = 0, count = 2 + random.nextInt(4); n < count; n++) {
            point(add(add(series, "point", Role.POINT), "MeasurementTVP", Role.POINT), n, declared);
        }
    }

    private void point(Element point, int n, boolean mayBeGap) {
        add(point, "time", Role.HARMLESS).setTextContent(time(n));
        Element value = add(point, "value", Role.VALUE);
        value.setTextContent(mayBeGap && random.nextInt(4) == 0 ? GAP : number());
        int kind = random.nextInt(8);
        if (kind == 0) {
            set(value, "uom", pick(units));
        } else if (kind <= 4) {
            Element property = add(point, "metadata", Role.OTHER);
            point.insertBefore(property, waterml ? null : point.getFirstChild());
            Element block = block(property, "");
            switch (kind) {
                case 1 -> set(add(block, "uom", Role.OTHER), "code", pick(units));
                case 2 -> quantity(add(block, "qualifier", Role.QUALIFIER), Role.QUALIFIER);
                case 3 -> add(block, "comment", Role.HARMLESS).setTextContent("Read by torchlight");
                default -> {
                    link(add(block, "nilReason", Role.OTHER), "http://www.opengis.net/def/nil/OGC/0/", "missing");
                    value.setTextContent("");
                    set(value, "xsi:nil", "true");
                }
            }
        }
    }

    private void coverage(Element series) {
        String unit = pick(units);
        Element times = add(add(series, "gml:domainSet", Role.HARMLESS), "TimePositionList", Role.HARMLESS);
        set(times, "gml:id", "t");
        add(times, "timePositionList", Role.HARMLESS).setTextContent(time(0) + " " + time(1) + " " + time(2));
        Element range = add(series, "gml:rangeSet", Role.OTHER);
        if (random.nextBoolean()) {
            Element list = add(range, "gml:QuantityList", Role.VALUE);
            set(list, "uom", unit);
            list.setTextContent(number() + " " + pick(List.of("missing", number())) + " " + number());
        } else {
            Element array = add(range, "gml:ValueArray", Role.OTHER);
            set(array, "gml:id", "a");
            Element members = add(array, "gml:valueComponents", Role.OTHER);
            for (int n = 0; n < 3; n++) {
                Element member = add(members, "gml:Quantity", Role.VALUE);
                set(member, "uom", unit);
                member.setTextContent(number());
            }
        }
        Element field = add(add(add(series, "gmlcov:rangeType", Role.OTHER), "swe:DataRecord", Role.OTHER),
                "swe:field", Role.OTHER);
        set(field, "name", "level");
        Element quantity = add(field, "swe:Quantity", Role.FIELD);
        set(add(quantity, "swe:uom", Role.OTHER), "code", unit);
    }

    private Element block(Element property, String prefix) {
        return add(property, waterml ? prefix + "TVPMeasurementMetadata" : "PointMetadata", Role.OTHER);
    }

    private void quantity(Element property, Role role) {
        Element quantity = add(property, "swe:Quantity", role);
        set(add(quantity, "swe:uom", Role.OTHER), "code", pick(units));
        add(quantity, "swe:value", Role.OTHER).setTextContent(number());
    }

    private void link(Element element, String base, String name) {
        set(element, "xlink:href", base + name);
        set(element, "xlink:title", name);
    }

    private Element add(Node parent, String name, Role role) {
        Element element = document.createElementNS(NAMESPACES.getOrDefault(name.split(":")[0], standard), name);
        element.setUserData("role", role, null);
        parent.appendChild(element);
        return element;
    }

    static void set(Element element, String name, String value) {
        element.setAttributeNS(name.contains(":") ? NAMESPACES.get(name.split(":")[0]) : null, name, value);
    }

    private static String time(int n) {
        return "2024-03-01T0" + n + ":00:00Z";
    }

    private String number() {
        return BigDecimal.valueOf(101 + random.nextInt(8000), 2 + random.nextInt(2)).toPlainString();
    }
}
