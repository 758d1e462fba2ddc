package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.findings.Standards;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.XMLConstants;

/** The namespaces and elements of the bundled schemas, as the build has listed them. Thread-safe. */
final class SchemaIndex {
    static final String OM = "http://www.opengis.net/om/2.0";
    static final String GML = "http://www.opengis.net/gml/3.2";
    static final String SWE = "http://www.opengis.net/swe/2.0";
    static final String WATERML = "http://www.opengis.net/waterml/2.0";
    static final String RATINGS = "http://www.opengis.net/waterml/part2/1.0";
    static final Set<String> STANDARDS = Standards.namespaces();
    static final SchemaIndex BUNDLED = new SchemaIndex();

    private final Map<String, String> fileByNamespace = new HashMap<>();
    /** Each document asks for some, and finding one searches the class path. */
    private final Map<String, URL> locationByFile = new ConcurrentHashMap<>();
    private final Set<String> optional = new HashSet<>();
    private final Set<QualifiedName> global = new LinkedHashSet<>();
    private final Set<QualifiedName> abstracts = new HashSet<>();
    private final Set<QualifiedName> local = new HashSet<>();
    private final Map<QualifiedName, List<QualifiedName>> membersByHead = new HashMap<>();
    private final Map<QualifiedName, QualifiedName> headByMember = new HashMap<>();
    private final Map<QualifiedName, Set<QualifiedName>> childrenByParent = new LinkedHashMap<>();

    private SchemaIndex() {
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(resource("index.txt").openStream(), StandardCharsets.UTF_8))) {
            String namespace = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] words = line.split(" ", -1);
                switch (words[0]) {
                    case "common", "optional" -> {
                        namespace = words[2];
                        fileByNamespace.put(namespace, words[1]);
                        if (words[0].equals("optional")) {
                            optional.add(namespace);
                        }
                    }
                    case "local" -> local.add(new QualifiedName(namespace, words[1]));
                    case "holds" -> childrenByParent
                            .computeIfAbsent(new QualifiedName(namespace, words[1]), parent -> new LinkedHashSet<>())
                            .add(new QualifiedName(words[2], words[3]));
                    default -> addGlobal(new QualifiedName(namespace, words[1]), words);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addGlobal(QualifiedName element, String[] words) {
        global.add(element);
        if (words[0].equals("abstract")) {
            abstracts.add(element);
        }
        if (words.length > 2) {
            QualifiedName head = new QualifiedName(words[2], words[3]);
            membersByHead.computeIfAbsent(head, key -> new ArrayList<>()).add(element);
            headByMember.put(element, head);
        }
    }

    boolean covers(String namespace) {
        return fileByNamespace.containsKey(namespace) || namespace.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }

    /** Whether a bundled namespace has to be asked for, since not every standard imports it. */
    boolean isOptional(String namespace) {
        return optional.contains(namespace);
    }

    Optional<URL> schema(String namespace) {
        return Optional.ofNullable(fileByNamespace.get(namespace))
                .map(file -> locationByFile.computeIfAbsent(file, key -> resource(key + ".xsd")));
    }

    Optional<String> prefix(String namespace) {
        if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
            return Optional.of("xsi");
        }
        return Standards.of(namespace).map(Standards.Standard::usualPrefix)
                .or(() -> Optional.ofNullable(fileByNamespace.get(namespace)));
    }

    boolean isGlobal(QualifiedName element) {
        return global.contains(element);
    }

    boolean isDeclared(QualifiedName element) {
        return local.contains(element) || global.contains(element);
    }

    /** The global elements for which a name may be a slip, or failing those, of which it is the start or the end. */
    List<QualifiedName> likelyMeant(QualifiedName found) {
        List<QualifiedName> all = global.stream()
                .filter(name -> name.namespace().equals(found.namespace()) && !abstracts.contains(name)).toList();
        List<QualifiedName> slips = all.stream().filter(found::resembles).toList();
        return !slips.isEmpty() ? slips : all.stream()
                .filter(name -> name.local().startsWith(found.local()) || name.local().endsWith(found.local()))
                .filter(name -> name.local().contains("Metadata") == found.local().contains("Metadata")).toList();
    }

    /** The elements that a document can write where a schema names this one. */
    List<QualifiedName> substitutes(QualifiedName head) {
        List<QualifiedName> names = new ArrayList<>();
        if (!abstracts.contains(head)) {
            names.add(head);
        }
        membersByHead.getOrDefault(head, List.of()).forEach(member -> names.addAll(substitutes(member)));
        return names;
    }

    /** The elements that a parent of the standards, of O&M or of sampling may hold, but for those of every object. */
    List<QualifiedName> children(QualifiedName parent) {
        return childrenByParent.getOrDefault(parent, Set.of()).stream()
                .flatMap(head -> substitutes(head).stream()).toList();
    }

    /** Where a stray may go: children of its holder that take it, or else the elements of its namespace that do. */
    List<QualifiedName> parents(QualifiedName stray, QualifiedName holder) {
        List<QualifiedName> near = children(holder).stream().filter(child -> children(child).contains(stray)).toList();
        return !near.isEmpty() ? near : childrenByParent.keySet().stream()
                .filter(parent -> parent.namespace().equals(stray.namespace()) && !abstracts.contains(parent))
                .filter(parent -> children(parent).contains(stray)).toList();
    }

    /** The elements that may stand where this one does, and that take children which it does not. */
    List<QualifiedName> wider(QualifiedName element) {
        QualifiedName head = headByMember.get(element);
        List<QualifiedName> own = children(element);
        return own.isEmpty() || abstracts.contains(element) ? List.of()
                : substitutes(head != null && head.namespace().equals(element.namespace()) ? head : element).stream()
                        .filter(other -> !own.containsAll(children(other))).toList();
    }

    Optional<String> namespaceOf(String prefix) {
        return fileByNamespace.keySet().stream().filter(namespace -> prefix.equals(fileByNamespace.get(namespace)))
                .findFirst();
    }

    private static URL resource(String name) {
        return Objects.requireNonNull(SchemaIndex.class.getResource("schemas/" + name), name);
    }
}
