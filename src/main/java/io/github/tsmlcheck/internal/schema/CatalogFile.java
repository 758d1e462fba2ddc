package io.github.tsmlcheck.internal.schema;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The entries of one file of an OASIS XML catalog, in their order, with their targets made absolute. */
record CatalogFile(List<Entry> entries) {
    private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";
    private static final Map<String, Form> FORMS = Map.ofEntries(
            Map.entry("uri", new Form(Space.URI, Match.WHOLE, "name", "uri")),
            Map.entry("system", new Form(Space.SYSTEM, Match.WHOLE, "systemId", "uri")),
            Map.entry("public", new Form(Space.PUBLIC, Match.WHOLE, "publicId", "uri")),
            Map.entry("rewriteURI", new Form(Space.URI, Match.REWRITE, "uriStartString", "rewritePrefix")),
            Map.entry("rewriteSystem", new Form(Space.SYSTEM, Match.REWRITE, "systemIdStartString", "rewritePrefix")),
            Map.entry("uriSuffix", new Form(Space.URI, Match.SUFFIX, "uriSuffix", "uri")),
            Map.entry("systemSuffix", new Form(Space.SYSTEM, Match.SUFFIX, "systemIdSuffix", "uri")),
            Map.entry("delegateURI", new Form(Space.URI, Match.DELEGATE, "uriStartString", "catalog")),
            Map.entry("delegateSystem", new Form(Space.SYSTEM, Match.DELEGATE, "systemIdStartString", "catalog")),
            Map.entry("delegatePublic", new Form(Space.PUBLIC, Match.DELEGATE, "publicIdStartString", "catalog")));

    /** The kinds of identifier. Each has entries of its own. */
    enum Space { URI, SYSTEM, PUBLIC }

    /** In the order in which they are tried. */
    enum Match { WHOLE, REWRITE, SUFFIX, DELEGATE, NEXT }

    record Entry(Space space, Match match, String key, URI target) {
        boolean leadsToCatalog() {
            return match == Match.DELEGATE || match == Match.NEXT;
        }

        private boolean matches(Space asked, String identifier) {
            return switch (match) {
                case WHOLE -> asked == space && identifier.equals(key);
                case REWRITE, DELEGATE -> asked == space && identifier.startsWith(key);
                case SUFFIX -> asked == space && identifier.endsWith(key);
                case NEXT -> true;
            };
        }
    }

    private record Form(Space space, Match match, String keyAttribute, String targetAttribute) {
    }

    /** Throws IOException or SAXException, with a message for the user, if the file is absent or no catalog. */
    static CatalogFile read(Path file) throws IOException, SAXException, ParserConfigurationException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no file " + file + ".");
        }
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        parser.setErrorHandler(new DefaultHandler());
        Element root = parser.parse(file.toFile()).getDocumentElement();
        if (!NAMESPACE.equals(root.getNamespaceURI()) || !root.getLocalName().equals("catalog")) {
            throw new IOException("the root of " + file.getFileName() + " is not a catalog element in the namespace "
                    + NAMESPACE + ".");
        }
        List<Entry> entries = new ArrayList<>();
        collect(root, file.toUri(), entries);
        return new CatalogFile(List.copyOf(entries));
    }

    /** The entries that match an identifier, the one that decides first: by kind of match, then longest key. */
    List<Entry> matching(Space space, String identifier) {
        return entries.stream().filter(entry -> entry.matches(space, identifier))
                .sorted(Comparator.comparing(Entry::match).thenComparing(entry -> -entry.key().length())).toList();
    }

    /** The form in which identifiers are compared (sections 6.2 and 6.3). */
    static String normalized(Space space, String identifier) {
        if (space == Space.PUBLIC) {
            return identifier.strip().replaceAll("\\s+", " ");
        }
        StringBuilder escaped = new StringBuilder();
        for (byte b : identifier.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b > ' ' && b < 0x7f && "\"<>\\^`{|}".indexOf(b) < 0;
            escaped.append(plain ? String.valueOf((char) b) : "%%%02X".formatted(b));
        }
        return escaped.toString();
    }

    /** An element of another namespace is passed over with all that it holds. */
    private static void collect(Element element, URI outerBase, List<Entry> entries) throws IOException {
        URI base = resolve(outerBase, element.getAttributeNS(XMLConstants.XML_NS_URI, "base"));
        Form form = FORMS.get(element.getLocalName());
        if (form != null) {
            String key = normalized(form.space(), attribute(element, form.keyAttribute()));
            entries.add(new Entry(form.space(), form.match(), key,
                    resolve(base, attribute(element, form.targetAttribute()))));
        } else if (element.getLocalName().equals("nextCatalog")) {
            entries.add(new Entry(Space.URI, Match.NEXT, "", resolve(base, attribute(element, "catalog"))));
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner && NAMESPACE.equals(inner.getNamespaceURI())) {
                collect(inner, base, entries);
            }
        }
    }

    private static URI resolve(URI base, String reference) {
        return reference.isBlank() ? base : base.resolve(normalized(Space.URI, reference.strip()));
    }

    private static String attribute(Element entry, String name) throws IOException {
        if (!entry.hasAttribute(name)) {
            throw new IOException("a " + entry.getLocalName() + " entry lacks the attribute " + name + ".");
        }
        return entry.getAttribute(name);
    }
}
