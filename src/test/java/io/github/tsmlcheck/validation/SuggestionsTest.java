package io.github.tsmlcheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Damage;
import io.github.tsmlcheck.testing.Dom;
import io.github.tsmlcheck.testing.TestDocument;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Each suggestion is followed, in the test documents and in damaged copies. -Ddamages=N tries more. */
class SuggestionsTest {
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Validator VALIDATOR = Validator.builder().phase(Phase.STRICT).maxPerRule(0).build();
    /** The errors that a finding may hide, since what it is about could not be read. */
    private static final Map<String, String> HIDDEN = Map.of(
            "iso8601-time\\..*", "time-zone\\..*|time-increasing\\..*",
            "result\\.missing|xlink-valid-local-reference\\..*", "(result|phenomenonTime|procedure)\\..*"
                    + "|domain-.*|featureOfInterest\\..*|sampling-feature-single\\..*|metadata\\.kind",
            "vocabulary-references\\.near-miss", "result\\.not-.*");

    private final List<String> failures = new ArrayList<>();
    private final Set<String> followed = new HashSet<>();

    @Test
    void theFindingGoesAndNoErrorComesThatItWasNotHiding() {
        Map<TestDocument, Report> valid = new LinkedHashMap<>();
        for (TestDocument document : TestDocument.all()) {
            Report report = followEach(document.toString(), document.content(), null);
            if (report.verdict() == Verdict.VALID) {
                valid.put(document, report);
            }
        }
        List<TestDocument> documents = List.copyOf(valid.keySet());
        Random random = new Random(Long.getLong("seed", 13));
        for (int n = Integer.getInteger("damages", 400); n > 0; n--) {
            TestDocument original = documents.get(random.nextInt(documents.size()));
            Document document = Dom.parse(original.content());
            followEach(original + ", " + Damage.to(document, random), Dom.write(document), valid.get(original));
        }
        assertThat(followed).hasSizeGreaterThan(25).contains("namespace.look-alike", "schema.misnamed-element");
        assertThat(failures).withFailMessage(() -> String.join("\n", failures)).isEmpty();
    }

    /** In a damaged copy, the findings that the original had are left alone. */
    private Report followEach(String context, byte[] content, Report original) {
        Report before = validate(content);
        for (Finding finding : before.findings()) {
            if (finding.suggestion().isEmpty() || (original != null && original.counts().containsKey(finding.id()))) {
                continue;
            }
            Document document = Dom.parse(content);
            follow(finding, find(document, finding.path()), finding.suggestion().orElseThrow());
            followed.add(finding.id());
            Report after = validate(Dom.write(document));
            if (after.counts().getOrDefault(finding.id(), 0L) >= before.counts().get(finding.id())) {
                failures.add(context + ": " + finding + " stays");
            }
            after.findings().stream().filter(error -> error.severity() == Severity.ERROR)
                    .filter(error -> after.counts().get(error.id()) > before.counts().getOrDefault(error.id(), 0L))
                    .filter(error -> !mayHide(finding, error, !context.contains(", declared ")))
                    .forEach(error -> failures.add(context + ": " + finding + " brings " + error));
        }
        return before;
    }

    /** A wrong namespace may hide anything, unless it is the only damage to a valid document. */
    private static boolean mayHide(Finding finding, Finding error, boolean mayHaveOtherFaults) {
        return (mayHaveOtherFaults && finding.rule().equals("namespace")) || HIDDEN.entrySet().stream()
                .anyMatch(entry -> finding.id().matches(entry.getKey()) && error.id().matches(entry.getValue()));
    }

    private static void follow(Finding finding, Node node, String suggestion) {
        Document document = node.getOwnerDocument();
        if (finding.rule().equals("namespace")) {
            Dom.redeclare(node, suggestion);
        } else if (finding.rule().equals("xlink-title")) {
            ((Attr) node).getOwnerElement().setAttributeNS(XLINK, "xlink:title", suggestion);
        } else if (!(node instanceof Element element)) {
            node.setNodeValue(suggestion);
        } else if (finding.id().matches("schema\\..*-element")) {
            document.renameNode(element, element.getNamespaceURI(), suggestion);
        } else if (finding.id().matches(".*\\.not-(listed|advised)|result\\.missing")) {
            element.setAttributeNS(XLINK, "xlink:href", suggestion);
        } else if (finding.rule().equals("unit-of-measure")) {
            element.removeAttribute("uom");
            element.setTextContent("");
            element.setAttribute("code", suggestion);
        } else {
            element.setTextContent(suggestion);
        }
    }

    /** A path has a prefix for each namespace, which need not be the document's; its local names will do here. */
    private static Node find(Document document, String path) {
        Node node = document;
        for (String step : path.substring(1).split("/", -1)) {
            String name = step.replaceAll("^@|.*:|\\[.*", "");
            int position = step.endsWith("]") ? Integer.parseInt(step.replaceAll(".*\\[|]", "")) : 1;
            Node parent = node;
            List<? extends Node> all = !step.startsWith("@") ? Dom.children(parent) : Dom.nodes(document).stream()
                    .filter(each -> each instanceof Attr attribute && attribute.getOwnerElement() == parent).toList();
            List<? extends Node> named = all.stream().filter(each -> each.getLocalName().equals(name)).toList();
            List<? extends Node> exact = named.stream()
                    .filter(each -> each.getNodeName().equals(step.replaceAll("^@|\\[.*", ""))).toList();
            node = (exact.size() >= position ? exact : named).get(position - 1);
        }
        return node;
    }

    private static Report validate(byte[] document) {
        return VALIDATOR.validate(new ByteArrayInputStream(document), "test.xml");
    }
}
