package io.github.tsmlcheck.internal.profile;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * Something that a publisher writes in a way of its own, and that a profile can explain.
 *
 * @param written the spellings that stand at one place, the one to list in a profile first
 */
public record Habit(Kind kind, List<String> written) {
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Set<String> TERM_CASES = Set.of("not-listed", "not-advised");

    public enum Kind {
        UNIT, TERM, TITLE, ZONE, BARE_DATE, GAP_MARKER
    }

    /** The habit, if any, that lies behind a finding on an element or attribute. */
    public static Optional<Habit> behind(String id, NodeInfo node) {
        boolean attribute = node.getNodeKind() == Type.ATTRIBUTE;
        NodeInfo element = attribute ? node.getParent() : node;
        if (element.getNodeKind() != Type.ELEMENT) {
            return Optional.empty();
        }
        String href = element.getAttributeValue(NamespaceUri.of(XLINK), "href");
        String title = element.getAttributeValue(NamespaceUri.of(XLINK), "title");
        String rule = ListedFinding.ruleOf(id);
        if (rule.equals("unit-of-measure") || rule.equals("ucum-code-used")) {
            String code = attribute ? node.getStringValue() : element.getAttributeValue(NamespaceUri.NULL, "code");
            return !attribute && !element.getLocalPart().equals("uom") ? Optional.empty()
                    : code != null && !code.isBlank() ? of(Kind.UNIT, code)
                    : of(Kind.UNIT, element.getAttributeValue(NamespaceUri.NULL, "uom"), title, href, text(element));
        }
        if (rule.equals("xlink-title")) {
            return of(Kind.TITLE, href);
        }
        if (rule.equals("vocabulary-references") || TERM_CASES.contains(id.substring(id.indexOf('.') + 1))) {
            return href != null && !href.isBlank() ? of(Kind.TERM, href) : of(Kind.TERM, title);
        }
        return switch (id) {
            case "time-zone.point", "time-zone.instant" -> of(Kind.ZONE, text(node));
            case "iso8601-time.date-only" -> of(Kind.BARE_DATE, text(node));
            case "plausibility.gap-marker" -> of(Kind.GAP_MARKER, text(node));
            default -> Optional.empty();
        };
    }

    /** One spelling for -9999, -9999.0 and -9.999E3. Whatever is no such number stays as it is. */
    static String plainNumber(String written) {
        return written.matches("[+-]?([0-9]{1,40}\\.?[0-9]{0,40}|\\.[0-9]{1,40})([eE][+-]?[0-9]{1,2})?")
                ? new BigDecimal(written).stripTrailingZeros().toPlainString() : written;
    }

    private static @Nullable String text(NodeInfo node) {
        return node.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT).next() == null ? node.getStringValue() : null;
    }

    private static Optional<Habit> of(Kind kind, @Nullable String... spellings) {
        List<String> written = Stream.of(spellings).filter(Objects::nonNull).map(String::strip)
                .filter(spelling -> !spelling.isEmpty()).toList();
        return written.isEmpty() ? Optional.empty() : Optional.of(new Habit(kind, written));
    }
}
