package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.engine.Saxon;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.tiny.TinyTree;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Compiles, once and in the background, the schemas of the namespaces that a document declares. Thread-safe. */
public final class SchemaLoader {
    public static final SchemaLoader BUNDLED = new SchemaLoader(null);
    private static final int MAX_CACHED = 32;

    private final @Nullable SchemaCatalog catalog;
    private final Map<Map<String, String>, CompletableFuture<Schemas>> cache = new ConcurrentHashMap<>();

    public SchemaLoader(@Nullable SchemaCatalog catalog) {
        this.catalog = catalog;
    }

    /** Empty if the document declares neither a standard nor O&amp;M. */
    public Optional<CompletableFuture<Schemas>> schemasFor(NodeInfo document) {
        Set<String> declared = declaredNamespaces(document);
        if (SchemaIndex.STANDARDS.stream().noneMatch(declared::contains)) {
            if (!declared.contains(SchemaIndex.OM)) {
                return Optional.empty();
            }
            // A section of WaterML Part 2 need have no element but those of O&M and of what WaterML imports.
            declared.add(SchemaIndex.WATERML);
        }
        Map<String, String> locations = new TreeMap<>();
        for (String namespace : declared) {
            if (SchemaIndex.BUNDLED.isOptional(namespace)) {
                locations.put(namespace, SchemaIndex.BUNDLED.schema(namespace).orElseThrow().toString());
            }
        }
        if (catalog != null) {
            Map<String, String> hints = locationHints(document);
            for (String namespace : declared) {
                if (!namespace.isEmpty() && !SchemaIndex.BUNDLED.covers(namespace)) {
                    ofNamespace(namespace).or(() -> ofAddress(hints.get(namespace)))
                            .ifPresent(location -> locations.put(namespace, location));
                }
            }
        }
        if (cache.size() >= MAX_CACHED) {
            cache.clear();
        }
        return Optional.of(cache.computeIfAbsent(locations, key -> Saxon.inBackground("schemas", () -> load(key))));
    }

    private static Set<String> declaredNamespaces(NodeInfo document) {
        TinyTree tree = (TinyTree) document.getTreeInfo();
        Set<String> declared = new TreeSet<>();
        NamespaceMap[] scopes = tree.getNamespaceMaps();
        for (int i = 0; i < tree.getNumberOfNamespaces(); i++) {
            scopes[i].forEach(binding -> declared.add(binding.getNamespaceUri().toString()));
        }
        return declared;
    }

    private static Map<String, String> locationHints(NodeInfo document) {
        Map<String, String> hints = new TreeMap<>();
        AxisIterator elements = document.iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
        for (NodeInfo element = elements.next(); element != null; element = elements.next()) {
            String pairs = element.getAttributeValue(NamespaceUri.SCHEMA_INSTANCE, "schemaLocation");
            String[] words = pairs == null ? new String[0] : pairs.strip().split("\\s+", -1);
            for (int i = 0; i + 1 < words.length; i += 2) {
                hints.putIfAbsent(words[i], words[i + 1]);
            }
        }
        return hints;
    }

    private Optional<String> ofNamespace(@Nullable String namespace) {
        return catalog == null || namespace == null ? Optional.empty() : catalog.ofNamespace(namespace);
    }

    private Optional<String> ofAddress(@Nullable String address) {
        return catalog == null || address == null ? Optional.empty() : catalog.ofAddress(address);
    }

    /** A supplied schema that does not compile is left out, so that the others still apply. */
    private Schemas load(Map<String, String> locations) {
        try {
            return compile(locations, Map.of());
        } catch (IOException | SAXException whole) {
            Map<String, String> usable = new TreeMap<>(locations);
            usable.keySet().removeIf(namespace -> !SchemaIndex.BUNDLED.covers(namespace));
            Map<String, String> problems = new TreeMap<>();
            locations.forEach((namespace, location) -> {
                if (usable.putIfAbsent(namespace, location) == null) {
                    try {
                        compile(usable, Map.of());
                    } catch (IOException | SAXException e) {
                        usable.remove(namespace);
                        problems.put(namespace, describe(e));
                    }
                }
            });
            try {
                return compile(usable, problems);
            } catch (IOException | SAXException e) {
                throw new IllegalStateException("The bundled schemas do not compile.", e);
            }
        }
    }

    private static String describe(Exception problem) {
        return problem instanceof SAXParseException placed && placed.getSystemId() != null
                ? placed.getSystemId() + ", line " + placed.getLineNumber() + ": " + placed.getMessage()
                : String.valueOf(problem.getMessage());
    }

    private Schemas compile(Map<String, String> locations, Map<String, String> problems)
            throws IOException, SAXException {
        Map<Path, String> supplied = new HashMap<>();
        List<Source> sources = new ArrayList<>();
        for (Map.Entry<String, String> entry : locations.entrySet()) {
            if (!SchemaIndex.BUNDLED.covers(entry.getKey())) {
                supplied.put(localFile(entry.getValue()), entry.getKey());
            }
            sources.add(new StreamSource(entry.getValue()));
        }
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(TagValidator.LOCALE, Locale.ROOT);
        // The bundled schemas are known to be sound, and proving it again would take most of the time.
        factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", false);
        if (!supplied.isEmpty()) {
            factory.setResourceResolver((type, namespace, publicId, systemId, base) ->
                    resolve(type, namespace, systemId, base, supplied));
        }
        try {
            return new Schemas(factory.newSchema(sources.toArray(Source[]::new)), supplied.values(), problems);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Answers every request itself, since the JDK would go to the network. */
    private LSInput resolve(String type, @Nullable String namespace, @Nullable String systemId, @Nullable String base,
            Map<Path, String> supplied) {
        try {
            LSInput input = ((DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                    .getDOMImplementation()).createLSInput();
            if (!XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(type)) {
                input.setCharacterStream(new StringReader(""));
                return input;
            }
            Optional<URL> bundled = SchemaIndex.BUNDLED.schema(namespace == null ? "" : namespace);
            if (bundled.isPresent()) {
                input.setSystemId(bundled.get().toString());
                return input;
            }
            String address = systemId == null || base == null ? systemId
                    : URI.create(base).resolve(systemId.replace(" ", "%20")).toString();
            boolean included = base != null && namespace != null && namespace.equals(supplied.get(localFile(base)));
            String location = ofAddress(address)
                    .or(() -> Optional.ofNullable(address).filter(file -> SchemaCatalog.isLocal(URI.create(file))))
                    .or(() -> included ? Optional.empty() : ofNamespace(namespace))
                    .orElseThrow(() -> new IOException(
                            "it needs " + (address == null ? namespace : address) + ", which is not in the catalog."));
            supplied.putIfAbsent(localFile(location), namespace == null ? "" : namespace);
            input.setSystemId(location);
            return input;
        } catch (IOException | ParserConfigurationException | IllegalArgumentException e) {
            throw new UncheckedIOException(e.getMessage(), new IOException(e));
        }
    }

    private static Path localFile(String location) throws IOException {
        try {
            URI uri = URI.create(location);
            if (SchemaCatalog.isLocal(uri) && Files.isRegularFile(Path.of(uri))) {
                return Path.of(uri).normalize();
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(location + " is not the address of a file.", e);
        }
        throw new IOException(location + " is not a file on this machine, and nothing is fetched.");
    }
}
