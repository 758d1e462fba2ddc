package io.github.tsmlcheck.internal.rewrite.damage;

import io.github.tsmlcheck.internal.rewrite.damage.RandomSeries.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** One thing that can go wrong with an element. */
enum Damage {
    MISSPELL, CAPITALISE, MISNAME, CHANGE_NAMESPACE, REMOVE, UNWRAP, WRAP, MOVE, PUT_FIRST, REPEAT, MISNAME_ATTRIBUTE,
    REMOVE_ATTRIBUTE, CONTRADICT, MARK_NIL, GARBLE, PUT_MARKER;

    private static final List<String> NAMES = List.of("point", "MeasurementTVP", "TimeValuePair", "value", "metadata",
            "uom", "reading", "extension", "defaultPointMetadata", "Count");

    /** Whether a series must still convert after this has happened to an element. */
    boolean isHarmlessTo(Element element) {
        return Role.of(element) == Role.HARMLESS
                && !EnumSet.of(MISNAME, MISNAME_ATTRIBUTE, CONTRADICT, MOVE).contains(this);
    }

    void applyTo(Element element, RandomSeries series) {
        Node parent = element.getParentNode();
        String name = element.getLocalName();
        Attr attribute = (Attr) element.getAttributes().item(0);
        switch (this) {
            case MISSPELL -> rename(element, name.substring(0, name.length() - 1));
            case CAPITALISE -> rename(element, name.toUpperCase(Locale.ROOT).charAt(0) + name.substring(1));
            case MISNAME -> rename(element, series.pick(NAMES));
            case CHANGE_NAMESPACE -> series.document.renameNode(element, "http://example.org/other", "x:" + name);
            case REMOVE -> parent.removeChild(element);
            case UNWRAP -> {
                while (element.hasChildNodes()) {
                    parent.insertBefore(element.getFirstChild(), element);
                }
                parent.removeChild(element);
            }
            case WRAP -> parent.insertBefore(series.document.createElementNS(element.getNamespaceURI(),
                    element.getPrefix() == null ? "group" : element.getPrefix() + ":group"), element)
                    .appendChild(element);
            case MOVE -> series.pick(PlainReader.elements(series.document).stream()
                    .filter(target -> !PlainReader.isWithin(target, element)).toList()).appendChild(element);
            case PUT_FIRST -> parent.insertBefore(parent.removeChild(element), parent.getFirstChild());
            case REPEAT -> parent.insertBefore(inAnotherUnit(element, series), element);
            case MISNAME_ATTRIBUTE -> Optional.ofNullable(attribute).ifPresent(old -> {
                element.removeAttributeNode(old);
                element.setAttribute(series.pick(List.of("unit", "UOM", "in", "kode")), old.getValue());
            });
            case REMOVE_ATTRIBUTE -> Optional.ofNullable(attribute).ifPresent(element::removeAttributeNode);
            case CONTRADICT -> RandomSeries.set(element, name.equals("uom") ? "xlink:title" : "uom",
                    series.pick(series.units));
            case MARK_NIL -> RandomSeries.set(element, "xsi:nil", "true");
            case GARBLE -> reword(element, element.getTextContent().replace('.', ',').replace("Z", ""));
            case PUT_MARKER -> reword(element, element.getTextContent().replaceFirst("^[0-9.]+( |$)", "-9999$1"));
        }
    }

    private static void rename(Element element, String name) {
        element.getOwnerDocument().renameNode(element, element.getNamespaceURI(),
                element.getPrefix() == null ? name : element.getPrefix() + ":" + name);
    }

    private static void reword(Element element, String text) {
        if (element.getElementsByTagName("*").getLength() == 0) {
            element.setTextContent(text);
        }
    }

    private static Node inAnotherUnit(Node original, RandomSeries series) {
        Node copy = original.cloneNode(false);
        copy.setUserData("role", Role.of(original), null);
        if (copy instanceof Element element && element.hasAttribute("code")) {
            element.setAttribute("code", series.pick(series.units));
        }
        for (Node child = original.getFirstChild(); child != null; child = child.getNextSibling()) {
            copy.appendChild(inAnotherUnit(child, series));
        }
        return copy;
    }
}
