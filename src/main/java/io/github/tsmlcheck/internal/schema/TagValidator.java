package io.github.tsmlcheck.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's validator, fed tag by tag. Each tag returns what the validator says of it. For one thread at a time. */
final class TagValidator {
    static final String LOCALE = "http://apache.org/xml/properties/locale";
    static final Attributes NO_ATTRIBUTES = new AttributesImpl();
    private static final String FEATURES = "http://apache.org/xml/features/validation/";

    private final ValidatorHandler handler;
    private final List<Complaint> pending = new ArrayList<>();

    /** The code is the constraint's name in the XML Schema specification, as in {@code cvc-elt.3.1}. */
    record Complaint(String code, String text) {
        /** The parent's content model has no place for this element. */
        boolean isMisfit() {
            return code.startsWith("cvc-complex-type.2.4.") && "adefgh".contains(code.substring(code.length() - 1));
        }

        boolean isIncomplete() {
            return code.startsWith("cvc-complex-type.2.4.") && "bij".contains(code.substring(code.length() - 1));
        }

        /** The first group of a pattern in the text, or nothing. */
        String part(Pattern pattern) {
            Matcher matcher = pattern.matcher(text);
            return matcher.find() ? matcher.group(1) : "";
        }
    }

    private interface Event {
        void send() throws SAXException;
    }

    /** Opens a root that takes any elements, and validates those that the schemas declare. */
    TagValidator(Schema schema) {
        handler = schema.newValidatorHandler();
        handler.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
                String message = String.valueOf(e.getMessage());
                int colon = Math.max(message.indexOf(": "), 0);
                pending.add(new Complaint(message.substring(0, colon), message.substring(colon == 0 ? 0 : colon + 2)));
            }
        });
        send(() -> {
            handler.setProperty(LOCALE, Locale.ROOT);
            // The post-validation infoset would keep every message until the end.
            handler.setFeature(FEATURES + "schema/augment-psvi", false);
            // An IDREF may lead into the envelope, and the replay looks for duplicate IDs itself.
            handler.setFeature(FEATURES + "id-idref-checking", false);
            handler.startDocument();
        });
        start(new QualifiedName("", "parts"), typed(new QualifiedName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "anyType")));
    }

    /** Binds a prefix for the next element. */
    void bind(String prefix, String namespace) {
        send(() -> handler.startPrefixMapping(prefix, namespace));
    }

    /** The attributes that give the next element an xsi:type. */
    Attributes typed(QualifiedName type) {
        bind("", type.namespace());
        AttributesImpl attributes = new AttributesImpl();
        attributes.addAttribute(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type", "xsi:type", "CDATA", type.local());
        return attributes;
    }

    List<Complaint> start(QualifiedName element, Attributes attributes) {
        return send(() -> handler.startElement(element.namespace(), element.local(), element.local(), attributes));
    }

    void text(String text) {
        send(() -> handler.characters(text.toCharArray(), 0, text.length()));
    }

    List<Complaint> end(QualifiedName element) {
        return send(() -> handler.endElement(element.namespace(), element.local(), element.local()));
    }

    private List<Complaint> send(Event event) {
        try {
            event.send();
        } catch (SAXException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
        if (pending.isEmpty()) {
            return List.of();
        }
        List<Complaint> complaints = List.copyOf(pending);
        pending.clear();
        return complaints;
    }
}
