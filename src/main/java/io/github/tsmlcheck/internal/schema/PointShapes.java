package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.engine.ListEntries;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.tiny.WhitespaceTextImpl;
import net.sf.saxon.type.Type;

/**
 * Reduces the bulk of a series to what can change the verdict of XML Schema. A million points have few shapes, and the
 * JDK, which spends tens of microseconds on each fault, need see each shape only.
 */
final class PointShapes {
    private static final String ANY_TIME = "2000-01-01T00:00:00Z";
    private static final Set<String> GML_LISTS =
            Set.of("QuantityList", "CategoryList", "CountList", "BooleanList", "doubleOrNilReasonTupleList");

    private PointShapes() {
    }

    /** A text that is valid if the element's own is, as far as the rules have left that open. */
    static String standIn(QualifiedName name, NodeInfo element) {
        if (isJudgedByRules(name)) {
            return ANY_TIME;
        }
        if (!name.namespace().equals(SchemaIndex.GML) || !GML_LISTS.contains(name.local())) {
            return element.getStringValue();
        }
        Set<String> seen = new HashSet<>();
        StringBuilder samples = new StringBuilder();
        SequenceIterator entries = ListEntries.of(element);
        for (Item entry = entries.next(); entry != null; entry = entries.next()) {
            String text = entry.getStringValue();
            if (seen.add(withoutDigits(text))) {
                samples.append(text).append(' ');
            }
        }
        return samples.toString();
    }

    /** Appends the shape of a point or a part of one, and its elements in document order. */
    static void describe(NodeInfo element, StringBuilder shape, List<NodeInfo> elements) {
        elements.add(element);
        // Control characters, which XML 1.0 cannot hold, delimit the parts.
        shape.append('\1').append(element.getFingerprint());
        for (AttributeInfo attribute : element.attributes()) {
            shape.append('\2').append(attribute.getNodeName().getFingerprint()).append('=')
                    .append(attribute.getValue());
            if (attribute.getNodeName().hasURI(NamespaceUri.SCHEMA_INSTANCE)
                    && attribute.getNodeName().getLocalPart().equals("type")) {
                shape.append(element.getAllNamespaces());
            }
        }
        AxisIterator children = element.iterateAxis(AxisInfo.CHILD);
        for (NodeInfo child = children.next(); child != null; child = children.next()) {
            if (child.getNodeKind() == Type.ELEMENT) {
                describe(child, shape, elements);
            } else if (child instanceof WhitespaceTextImpl) {
                shape.append("\3 ");
            } else if (child.getNodeKind() == Type.TEXT) {
                shape.append('\3').append(shapeOfText(QualifiedName.of(element), child));
            }
        }
        shape.append('\4');
    }

    private static String shapeOfText(QualifiedName element, NodeInfo text) {
        if (isJudgedByRules(element)) {
            return "";
        }
        // These are numbers or free text, where one digit is as good as another.
        boolean free = (element.local().equals("value") || element.local().equals("comment"))
                && SchemaIndex.STANDARDS.contains(element.namespace());
        return free ? withoutDigits(text.getStringValue()) : text.getStringValue();
    }

    /** The rule iso8601-time reads each of these, and allows less than the schemas do. */
    private static boolean isJudgedByRules(QualifiedName element) {
        return (element.local().equals("time") || element.local().equals("timePositionList"))
                && SchemaIndex.STANDARDS.contains(element.namespace());
    }

    private static String withoutDigits(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= '0' && characters[i] <= '9') {
                characters[i] = '0';
            }
        }
        return new String(characters);
    }
}
