package io.github.tsmlcheck.internal.schema;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A user's OASIS catalog, which leads to local files alone. Thread-safe. */
public final class SchemaCatalog {
    private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";
    private static final Map<String, List<String>> ATTRIBUTES_BY_ENTRY = Map.ofEntries(
            Map.entry("uri", List.of("name", "uri")),
            Map.entry("system", List.of("systemId", "uri")),
            Map.entry("public", List.of("publicId", "uri")),
            Map.entry("uriSuffix", List.of("uriSuffix", "uri")),
            Map.entry("systemSuffix", List.of("systemIdSuffix", "uri")),
            Map.entry("rewriteURI", List.of("uriStartString", "rewritePrefix")),
            Map.entry("rewriteSystem", List.of("systemIdStartString", "rewritePrefix")),
            Map.entry("delegateURI", List.of("uriStartString", "catalog")),
            Map.entry("delegateSystem", List.of("systemIdStartString", "catalog")),
            Map.entry("delegatePublic", List.of("publicIdStartString", "catalog")),
            Map.entry("nextCatalog", List.of("catalog")));

    private final CatalogResolver resolver;

    /** Throws IllegalArgumentException, with a message for the user, if the catalog cannot be used. */
    public SchemaCatalog(Path file) {
        URI location = file.toAbsolutePath().toUri();
        try {
            inspect(location, new HashSet<>());
            resolver = CatalogManager.catalogResolver(
                    CatalogFeatures.builder().with(CatalogFeatures.Feature.RESOLVE, "continue").build(), location);
        } catch (IOException | SAXException | ParserConfigurationException | CatalogException
                | IllegalArgumentException e) {
            throw new IllegalArgumentException("The catalog " + file + " cannot be used: " + e.getMessage(), e);
        }
    }

    /** Where the catalog sends a namespace or an address. */
    synchronized Optional<String> resolve(String namespaceOrAddress) {
        try {
            return Optional.ofNullable(resolver.resolveEntity(null, namespaceOrAddress)).map(InputSource::getSystemId);
        } catch (CatalogException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Java would fetch a file: URL that names a host. */
    static boolean isLocal(URI location) {
        return "file".equalsIgnoreCase(location.getScheme()) && location.getRawAuthority() == null
                && location.getPath() != null && !location.getPath().startsWith("//");
    }

    /** The JDK would pass over a missing or foreign file in silence, and fetch a chained catalog from anywhere. */
    private static void inspect(URI location, Set<URI> seen)
            throws IOException, SAXException, ParserConfigurationException {
        if (!isLocal(location)) {
            throw new IOException(location + " is not a local file, and nothing is fetched.");
        }
        Path file = Path.of(location).normalize();
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no file " + file + ".");
        }
        if (!seen.add(file.toUri())) {
            return;
        }
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        parser.setErrorHandler(new DefaultHandler());
        Element root = parser.parse(file.toFile()).getDocumentElement();
        if (!NAMESPACE.equals(root.getNamespaceURI())) {
            throw new IOException("the root of " + file.getFileName() + " is not a catalog element in the namespace "
                    + NAMESPACE + ".");
        }
        NodeList entries = root.getElementsByTagNameNS(NAMESPACE, "*");
        for (int i = 0; i < entries.getLength(); i++) {
            Element entry = (Element) entries.item(i);
            for (String attribute : ATTRIBUTES_BY_ENTRY.getOrDefault(entry.getLocalName(), List.of())) {
                if (!entry.hasAttribute(attribute)) {
                    throw new IOException("a " + entry.getLocalName() + " entry lacks the attribute " + attribute
                            + ".");
                }
            }
            if (entry.hasAttribute("catalog")) {
                inspect(URI.create(entry.getBaseURI()).resolve(entry.getAttribute("catalog").replace(" ", "%20")),
                        seen);
            }
        }
    }
}
