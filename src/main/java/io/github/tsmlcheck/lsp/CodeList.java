package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.findings.Standards;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * What schematron/code-lists.xml gives for one element in one standard.
 *
 * @param namespace that of the standard
 * @param advised the URI to write for each term
 * @param labels for every URI that is accepted
 */
record CodeList(String namespace, String element, List<String> advised, Map<String, String> labels) {
    private static final List<CodeList> ALL = read();

    static Optional<CodeList> of(String namespace, String element) {
        return ALL.stream().filter(list -> list.namespace.equals(namespace) && list.element.equals(element))
                .findFirst();
    }

    static boolean isOfStandard(Tag tag) {
        return ALL.stream().anyMatch(list -> list.namespace.equals(tag.namespace()));
    }

    private static List<CodeList> read() {
        try (InputStream in = Objects.requireNonNull(CodeList.class.getResourceAsStream("code-lists.xml"))) {
            Element root = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(in)
                    .getDocumentElement();
            List<CodeList> lists = new ArrayList<>();
            for (String namespace : Standards.namespaces()) {
                Standards.Standard standard = Standards.of(namespace).orElseThrow();
                // A standard's own list comes before that of the standard which it follows.
                List<String> names = Stream.of(standard.name(), standard.requirements()).distinct().toList();
                names.forEach(name -> all(root, "list").stream()
                        .filter(list -> (" " + list.getAttribute("standards") + " ").contains(" " + name + " "))
                        .forEach(list -> lists.add(read(list, namespace, names))));
            }
            return lists;
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The bundled code lists cannot be read.", e);
        }
    }

    private static CodeList read(Element list, String namespace, List<String> standards) {
        List<String> advised = new ArrayList<>();
        Map<String, String> labels = new HashMap<>();
        for (Element term : all(list, "term")) {
            String name = term.getAttribute("name");
            String label = term.hasAttribute("label") ? term.getAttribute("label") : name;
            labels.put(list.getAttribute("base") + name, label);
            all(list, "also").stream().filter(also -> standards.contains(also.getAttribute("standard")))
                    .forEach(also -> labels.put(also.getAttribute("base") + name, label));
            if (term.hasAttribute("alias")) {
                labels.put(list.getAttribute("alias-base") + term.getAttribute("alias"), label);
            }
            if (term.hasAttribute("uri")) {
                labels.put(term.getAttribute("uri"), label);
            }
            if (!term.hasAttribute("instead")) {
                advised.add(list.getAttribute("base") + name);
            }
        }
        return new CodeList(namespace, list.getAttribute("element"), advised, labels);
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(n -> (Element) nodes.item(n)).toList();
    }
}
