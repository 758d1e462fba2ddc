package io.github.tsmlcheck.internal.schema;

import static io.github.tsmlcheck.internal.findings.Phrases.quote;
import static java.util.Map.entry;

import io.github.tsmlcheck.internal.findings.Wording;
import io.github.tsmlcheck.internal.schema.SchemaViolation.Kind;
import io.github.tsmlcheck.internal.schema.TagValidator.Complaint;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Turns the JDK's complaints about attributes and text into violations, one for each cause, in plain words. */
final class ValueFaults {
    static final QualifiedName XSI_TYPE = new QualifiedName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
    static final QualifiedName XSI_NIL = new QualifiedName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");

    // The messages quote the document, so these are anchored at an end that it cannot reach.
    private static final Pattern FIRST_QUOTED = Pattern.compile("^Attribute '([^']*)'");
    private static final Pattern LAST_QUOTED = Pattern.compile("'([^']*)'[^']*$");
    private static final Pattern ITS_NAMESPACE = Pattern.compile("belonging to namespace '([^']*)'");
    private static final Pattern OF_ATTRIBUTE = Pattern.compile("(?s)^.*' of attribute '([^']*)' o[nf] element ");
    private static final Pattern BAD_VALUE = Pattern.compile("(?s)^(?:Value )?'(.*)' is not ");
    private static final Pattern ENUMERATION = Pattern.compile("(?s)^.*respect to enumeration '\\[(.*)\\]'");
    private static final Pattern FACET = Pattern.compile("(?s)^.*respect to (.*) for type ");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[0-9]+,(?![0-9]{3}$)[0-9]+");

    private static final String NUMBER = "a number; write digits with a decimal point, such as 12.5 or 1.25E-3";
    private static final String INSTANT = "a date and time; write one such as 2024-05-31T09:00:00Z";
    private static final String URI = "a URI; escape or remove the characters that a URI cannot have";
    private static final String UNIT = "a unit symbol; write a UCUM code, which has no spaces or colons";
    private static final QualifiedName XML_BASE = new QualifiedName(XMLConstants.XML_NS_URI, "base");
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final List<QualifiedName> USUAL_ATTRIBUTES = List.of(new QualifiedName(SchemaIndex.GML, "id"),
            new QualifiedName(XLINK, "href"), new QualifiedName(XLINK, "title"), XSI_NIL);
    private static final String NIL_REASON =
            "a nil reason; write inapplicable, missing, template, unknown, withheld or a URI";
    private static final Map<String, String> EXPECTATION_BY_TYPE = Map.ofEntries(
            entry("double", NUMBER), entry("float", NUMBER), entry("doubleOrNilReason", NUMBER),
            entry("decimal", "a decimal number; write digits with a decimal point, such as 12.5"),
            entry("integer", "a whole number; write digits alone, such as 12"),
            entry("boolean", "a boolean; write true or false"),
            entry("dateTime", INSTANT), entry("TimePositionUnion", INSTANT), entry("TimePosition", INSTANT),
            entry("date", "a date; write one such as 2024-05-31"),
            entry("Date_Type", "a date; write one such as 2024-05-31"),
            entry("time", "a time of day; write one such as 09:00:00"),
            entry("duration", "a duration; write one such as PT15M for 15 minutes or P1D for a day"),
            entry("NCName", "an XML name; start with a letter or _, and go on with letters, digits, _, - and . alone"),
            entry("anyURI", URI), entry("NilReasonType", NIL_REASON),
            entry("UomSymbol", UNIT), entry("UomIdentifier", UNIT));

    private ValueFaults() {
    }

    /** What the complaints about a start tag say of its attributes. */
    static List<SchemaViolation> ofAttributes(List<Complaint> complaints, Attributes attributes, boolean extended) {
        List<SchemaViolation> violations = new ArrayList<>();
        List<QualifiedName> strays = new ArrayList<>();
        List<QualifiedName> lacking = new ArrayList<>();
        Complaint reason = null;
        for (Complaint complaint : complaints) {
            switch (complaint.code()) {
                case "cvc-complex-type.3.2.1", "cvc-type.3.1.1" ->
                        strays.add(named(complaint.part(LAST_QUOTED), attributes));
                case "cvc-complex-type.3.2.2" -> strays.add(named(complaint.part(FIRST_QUOTED), attributes));
                case "cvc-complex-type.4" ->
                        lacking.add(new QualifiedName(complaint.part(ITS_NAMESPACE), complaint.part(FIRST_QUOTED)));
                case "cvc-attribute.3", "cvc-attribute.4", "cvc-complex-type.3.1" -> {
                    QualifiedName attribute = named(complaint.part(OF_ATTRIBUTE), attributes);
                    if (!attribute.equals(XSI_TYPE) && !concerns(violations, attribute)) {
                        violations.add(badValue(attribute, complaint.code().equals("cvc-attribute.3") && reason != null
                                ? expectation(reason) : "its fixed value; write " + complaint.part(LAST_QUOTED), null));
                    }
                }
                case "cvc-elt.3.1" -> violations.add(SchemaViolation.of(Kind.NIL, XSI_NIL, element ->
                        element.getDisplayName() + " cannot be nil; remove xsi:nil and give it content, or leave it"
                                + " out if it is optional."));
                case "cvc-elt.4.1", "cvc-elt.4.2" -> violations.add(unknownType());
                case "cvc-elt.4.3" -> violations.add(badType("is not derived from the element's own type"));
                default -> reason = complaint;
            }
        }
        for (QualifiedName stray : strays) {
            Optional<QualifiedName> intended = lacking.stream().filter(stray::resembles).findFirst();
            intended.ifPresent(lacking::remove);
            if (intended.isPresent() || !extended) {
                violations.add(SchemaViolation.of(Kind.UNEXPECTED_ATTRIBUTE, stray, element -> element.getDisplayName()
                        + " cannot have the attribute " + assignment(element, stray) + "; "
                        + intended.or(() -> usualAttribute(stray, element))
                                .map(name -> "write " + written(name, element) + inNamespace(name, stray))
                                .orElse(stray.equals(XML_BASE) ? "write the links below it in full, and remove it"
                                        : "remove it, or check its spelling and prefix") + "."));
            }
        }
        lacking.forEach(name -> violations.add(SchemaViolation.of(Kind.MISSING_ATTRIBUTE, name, element ->
                element.getDisplayName() + " lacks a required attribute; add " + written(name, element) + ".")));
        return violations;
    }

    /** What the complaints about an end tag say of the element's text, or of children where none may be. */
    static Optional<SchemaViolation> ofContent(List<Complaint> complaints, boolean hasChildren, String text) {
        List<String> codes = complaints.stream().map(Complaint::code).toList();
        if (codes.contains("cvc-elt.3.2.1")) {
            return Optional.of(SchemaViolation.of(Kind.NIL, null, element -> element.getDisplayName()
                    + " is nil, but is not empty; remove " + (hasChildren || !element.getStringValue().isBlank()
                    ? "either xsi:nil or the content" : "the white space between its tags") + "."));
        }
        if (hasChildren && holdsNoElements(complaints)) {
            String advice = codes.contains("cvc-complex-type.2.1")
                    ? "must be empty; remove it, and use the attributes" : "takes text alone; write the value there";
            return Optional.of(SchemaViolation.of(Kind.UNEXPECTED_ELEMENT, null, element -> element.getDisplayName()
                    + " holds " + element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT).next().getDisplayName()
                    + ", but " + advice + "."));
        }
        if (codes.contains("cvc-complex-type.2.1")) {
            return Optional.of(SchemaViolation.of(Kind.TEXT, null, element -> element.getDisplayName() + " holds "
                    + strayText(element) + ", but must be empty; remove it, and close the tag with />."));
        }
        if (codes.contains("cvc-complex-type.2.3")) {
            return Optional.of(SchemaViolation.of(Kind.TEXT, null, element -> element.getDisplayName() + " holds "
                    + strayText(element) + ", but takes elements alone; remove it, or put it in its element."));
        }
        if (codes.contains("cvc-type.3.1.3") || codes.contains("cvc-complex-type.2.2")) {
            String entry = complaints.get(0).part(BAD_VALUE);
            boolean inList = !entry.isBlank() && entry.length() < text.strip().length() && !entry.contains(" ");
            return Optional.of(badValue(null, expectation(complaints.get(0)), inList ? entry : null));
        }
        return complaints.stream().filter(complaint -> !complaint.isIncomplete()).findFirst().map(ValueFaults::other);
    }

    static boolean holdsNoElements(List<Complaint> complaints) {
        return complaints.stream().map(Complaint::code).anyMatch(
                List.of("cvc-elt.3.2.1", "cvc-complex-type.2.1", "cvc-complex-type.2.2", "cvc-type.3.1.2")::contains);
    }

    /** For constraints that no bundled schema has, such as keys, the JDK's words will do. */
    static SchemaViolation other(Complaint complaint) {
        return SchemaViolation.of(Kind.OTHER, null, element -> element.getDisplayName() + " breaks its schema: "
                + complaint.text().replaceAll("\"[^\"]*\":", ""));
    }

    static boolean concerns(List<SchemaViolation> violations, QualifiedName attribute) {
        return violations.stream().anyMatch(violation -> attribute.equals(violation.subject()));
    }

    static String valueOf(NodeInfo element, QualifiedName attribute) {
        return element.getAttributeValue(NamespaceUri.of(attribute.namespace()), attribute.local());
    }

    static NodeInfo attribute(NodeInfo element, QualifiedName name) {
        AxisIterator attributes = element.iterateAxis(AxisInfo.ATTRIBUTE);
        for (NodeInfo attribute = attributes.next(); attribute != null; attribute = attributes.next()) {
            if (QualifiedName.of(attribute).equals(name)) {
                return attribute;
            }
        }
        return element;
    }

    private static SchemaViolation badValue(@Nullable QualifiedName attribute, String expectation,
            @Nullable String listEntry) {
        return new SchemaViolation(attribute == null ? Kind.VALUE : Kind.ATTRIBUTE_VALUE, attribute, element -> {
            NodeInfo node = attribute == null ? element : attribute(element, attribute);
            String value = listEntry == null ? node.getStringValue().strip() : listEntry;
            String found = quote(attribute == null ? value : node.getStringValue()) + " in " + node.getDisplayName();
            if (expectation.equals(NUMBER) && DECIMAL_COMMA.matcher(value).matches() && listEntry == null) {
                String number = value.replace(',', '.');
                return new Wording(found + " has a decimal comma; write " + quote(number) + ".", null, number, "");
            }
            return new Wording((value.isEmpty() ? node.getDisplayName() + " is empty, which" : found)
                    + " is not " + expectation + ".");
        });
    }

    private static String expectation(Complaint reason) {
        if (reason.code().equals("cvc-enumeration-valid")) {
            return "one of the allowed words; write one of: " + reason.part(ENUMERATION);
        }
        String type = reason.part(LAST_QUOTED);
        String facet = reason.part(FACET);
        if (!facet.isEmpty() && !type.startsWith("Uom")) {
            return "within the limits of its type; keep to the " + facet.replace('\'', '"');
        }
        return EXPECTATION_BY_TYPE.getOrDefault(type, type.startsWith("#") || type.equals("null")
                ? "a value that the schema allows here; correct it"
                : "a value of the type " + type + "; correct it");
    }

    private static SchemaViolation badType(String problem) {
        return SchemaViolation.of(Kind.TYPE, XSI_TYPE, element -> assignment(element, XSI_TYPE) + " on "
                + element.getDisplayName() + " " + problem + "; check its spelling and prefix, or remove it.");
    }

    private static SchemaViolation unknownType() {
        return new SchemaViolation(Kind.TYPE, XSI_TYPE, element -> {
            String type = valueOf(element, XSI_TYPE).strip();
            String prefix = type.substring(0, Math.max(type.indexOf(':'), 0));
            if (prefix.isEmpty() || element.getAllNamespaces().getURIForPrefix(prefix, false) != null) {
                return badType("names no type of the schemas").wording().apply(element);
            }
            Optional<String> namespace = prefix.matches("xsd?") ? Optional.of(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                    : SchemaIndex.BUNDLED.namespaceOf(prefix);
            return new Wording("The prefix " + prefix + " in " + assignment(element, XSI_TYPE) + " on "
                    + element.getDisplayName() + " is not declared; add xmlns:" + prefix
                    + namespace.map(uri -> "=" + quote(uri)).orElse(", with the namespace of the type,")
                    + " to the root element.");
        });
    }

    /** The optional attribute, of those that carry meaning, for which a stray one may be a slip. */
    private static Optional<QualifiedName> usualAttribute(QualifiedName stray, NodeInfo element) {
        String local = stray.local().toLowerCase(Locale.ROOT);
        QualifiedName unit = new QualifiedName("", element.getLocalPart().equals("uom") ? "code" : "uom");
        boolean takesUnit = element.getLocalPart().matches("uom|value|Quantity(List)?");
        return Stream.concat(USUAL_ATTRIBUTES.stream(), takesUnit ? Stream.of(unit) : Stream.empty())
                .filter(usual -> !usual.equals(stray) && valueOf(element, usual) == null)
                .filter(usual -> usual.equals(unit) ? local.matches("uom|units?|code") : stray.resembles(usual))
                .filter(usual -> takes(element, usual)).findFirst();
    }

    /** By GML's convention an object, whose name is capitalised, has an id, and a property has a link. */
    private static boolean takes(NodeInfo element, QualifiedName attribute) {
        return Character.isUpperCase(element.getLocalPart().charAt(0))
                ? attribute.local().matches("id|uom")
                        && !element.getLocalPart().matches("(?!Timeseries).*TVP|.*Metadata")
                : !attribute.local().equals("id");
    }

    private static String strayText(NodeInfo element) {
        AxisIterator texts = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.TEXT);
        for (NodeInfo text = texts.next(); text != null; text = texts.next()) {
            if (!text.getStringValue().trim().isEmpty()) {
                return "the text " + quote(text.getStringValue().trim());
            }
        }
        return "white space";
    }

    private static String assignment(NodeInfo element, QualifiedName name) {
        return attribute(element, name).getDisplayName() + "=" + quote(valueOf(element, name));
    }

    /** A default namespace does not reach attributes. */
    private static String written(QualifiedName attribute, NodeInfo element) {
        String name = attribute.writtenAt(element);
        return name.contains(":") ? name
                : SchemaIndex.BUNDLED.prefix(attribute.namespace()).map(prefix -> prefix + ":" + name).orElse(name);
    }

    private static String inNamespace(QualifiedName intended, QualifiedName found) {
        return intended.namespace().equals(found.namespace()) ? "" : intended.namespace().isEmpty()
                ? ", without a prefix" : ", in the namespace " + quote(intended.namespace());
    }

    private static QualifiedName named(String written, Attributes attributes) {
        int index = attributes.getIndex(written);
        return new QualifiedName(attributes.getURI(index), attributes.getLocalName(index));
    }
}
