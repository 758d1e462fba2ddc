package io.github.tsmlcheck.unit.ucum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An element of ucum-essence.xml.
 *
 * @param content the child elements and, as elements without a name, the text between them
 */
record EssenceElement(String name, Map<String, String> attributes, List<EssenceElement> content, String characters) {

    static EssenceElement ofText(String characters) {
        return new EssenceElement("", Map.of(), List.of(), characters);
    }

    /** The value of an attribute; empty if it is absent. */
    String attribute(String attributeName) {
        return attributes.getOrDefault(attributeName, "");
    }

    EssenceElement child(String childName) {
        for (EssenceElement child : content) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        throw new IllegalStateException("The UCUM table lacks " + childName + " in " + attributes);
    }

    List<String> texts(String childName) {
        return content.stream().filter(child -> child.name.equals(childName)).map(EssenceElement::text).toList();
    }

    /** The text at any depth. A subscript is in subscript digits if it is a number, and else follows an underscore. */
    String text() {
        List<String> parts = new ArrayList<>();
        parts.add(characters);
        for (EssenceElement child : content) {
            parts.add(child.name.equals("sub") ? subscript(child.text()) : child.text());
        }
        return String.join("", parts).replace('\u00a0', ' ');
    }

    private static String subscript(String text) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return "_" + text;
            }
            digits.append((char) ('₀' + c - '0'));
        }
        return digits.toString();
    }
}
