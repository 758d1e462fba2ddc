package io.github.tsmlcheck.internal.rewrite.damage;

import io.github.tsmlcheck.internal.rewrite.damage.RandomSeries.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Reads every number of a series, with every unit that may apply to it, as a person would who knew what each element
 * was meant to be. It has its own arithmetic, and uses nothing of the product.
 */
final class PlainReader {
    static final List<List<String>> FAMILIES = List.of(List.of("m", "cm", "[ft_i]"), List.of("Cel", "K", "[degF]"),
            List.of("m3/s", "L/s", "[ft_i]3/s"));
    /** The size of each unit, and where its zero lies, in SI units. */
    private static final Map<String, double[]> SCALES = Map.of(
            "m", new double[] {1, 0}, "cm", new double[] {0.01, 0}, "[ft_i]", new double[] {0.3048, 0},
            "K", new double[] {1, 0}, "Cel", new double[] {1, 273.15},
            "[degF]", new double[] {5.0 / 9, 459.67 * 5 / 9}, "m3/s", new double[] {1, 0},
            "L/s", new double[] {0.001, 0}, "[ft_i]3/s", new double[] {0.028316846592, 0});
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+([.,][0-9]+)?");

    private final List<Element> elements;
    /** The elements as they were made, which know their roles. */
    private final List<Element> made;

    /** A number that is not in a qualifier is one that a conversion must reach. */
    record Amount(String text, Set<String> units, boolean isDifference, boolean isQualifier) {
        double inSi(String unit) {
            double[] scale = SCALES.get(unit);
            return Double.parseDouble(text.replace(',', '.')) * scale[0] + (isDifference ? 0 : scale[1]);
        }
    }

    /** The document has the same elements in the same order as the one that was made. */
    PlainReader(Document document, Document made) {
        elements = elements(document);
        this.made = elements(made);
    }

    List<Amount> amounts() {
        List<Amount> amounts = new ArrayList<>();
        for (int n = 0; n < elements.size(); n++) {
            for (String word : ownText(elements.get(n)).split(" ")) {
                if (NUMBER.matcher(word).matches()) {
                    Role scope = Role.of(scope(made.get(n)));
                    amounts.add(new Amount(word, units(n), scope == Role.MARGIN, scope == Role.QUALIFIER));
                }
            }
        }
        return amounts;
    }

    /** Those of the element itself and of its point or component; failing those, of the series. */
    private Set<String> units(int n) {
        Node scope = scope(made.get(n));
        Set<String> units = statedOn(elements.get(n));
        if (Role.of(scope) != Role.OTHER) {
            units.addAll(statedIn(scope));
        }
        return !units.isEmpty() || (Role.of(scope) != Role.POINT && Role.of(scope) != Role.OTHER) ? units
                : statedIn(made.get(0));
    }

    private Set<String> statedIn(Node scope) {
        Set<String> units = new HashSet<>();
        for (int n = 0; n < elements.size(); n++) {
            if (scope(made.get(n)) == scope && Role.of(made.get(n)) != Role.VALUE) {
                units.addAll(statedOn(elements.get(n)));
            }
        }
        return units;
    }

    /** The nearest point or component, or else the series. */
    private Node scope(Node node) {
        return switch (Role.of(node)) {
            case POINT, FIELD, MARGIN, QUALIFIER -> node;
            default -> node == made.get(0) ? node : scope(node.getParentNode());
        };
    }

    private static Set<String> statedOn(Element element) {
        NamedNodeMap attributes = element.getAttributes();
        return IntStream.range(0, attributes.getLength()).mapToObj(n -> attributes.item(n).getNodeValue())
                .filter(SCALES::containsKey).collect(Collectors.toCollection(HashSet::new));
    }

    private static String ownText(Element element) {
        StringBuilder text = new StringBuilder();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            text.append(child instanceof Element ? " " : child.getNodeValue());
        }
        return text.toString();
    }

    static List<Element> elements(Document document) {
        NodeList all = document.getElementsByTagName("*");
        return IntStream.range(0, all.getLength()).mapToObj(n -> (Element) all.item(n)).toList();
    }

    static boolean isWithin(Node node, Node ancestor) {
        return node != null && (node == ancestor || isWithin(node.getParentNode(), ancestor));
    }
}
