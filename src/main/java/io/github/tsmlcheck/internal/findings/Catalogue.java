package io.github.tsmlcheck.internal.findings;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The list of finding ids that the build draws from the Schematron and the manual. */
public final class Catalogue {
    /** Findings that are explained together. */
    public record Topic(String title, List<String> paragraphs, List<Entry> entries) {
    }

    /** The requirements are the URIs of what the finding checks, one for each standard that has it. */
    public record Entry(String id, String severity, String summary, List<String> requirements) {
        public String rule() {
            return id.substring(0, id.indexOf('.'));
        }
    }

    private Catalogue() {
    }

    public static List<Topic> topics() {
        try (InputStream in = Objects.requireNonNull(
                Catalogue.class.getResourceAsStream("/io/github/tsmlcheck/rules/catalogue.xml"))) {
            Element catalogue = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(in)
                    .getDocumentElement();
            List<Element> requirements = all(catalogue, "requirement");
            return all(catalogue, "topic").stream().map(topic -> new Topic(topic.getAttribute("title"),
                    texts(topic, "p"),
                    all(topic, "finding").stream().map(finding -> entry(finding, requirements)).toList())).toList();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The bundled catalogue cannot be read.", e);
        }
    }

    /** Every word that names findings. */
    public static Set<String> rulesAndIds() {
        return topics().stream().flatMap(topic -> topic.entries().stream())
                .flatMap(entry -> Stream.of(entry.id(), entry.rule())).collect(Collectors.toSet());
    }

    private static Entry entry(Element finding, List<Element> requirements) {
        String id = finding.getAttribute("id");
        List<String> uris = requirements.stream()
                .filter(requirement -> (" " + requirement.getAttribute("ids") + " ").contains(" " + id + " "))
                .flatMap(requirement -> texts(requirement, "uri").stream()).toList();
        boolean ofAnotherStandard = uris.isEmpty() && finding.hasAttribute("see");
        return new Entry(id, finding.getAttribute("role"), finding.getTextContent(),
                ofAnotherStandard ? List.of(finding.getAttribute("see")) : uris);
    }

    private static List<String> texts(Element parent, String name) {
        return all(parent, name).stream().map(Element::getTextContent).toList();
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(n -> (Element) nodes.item(n)).toList();
    }
}
