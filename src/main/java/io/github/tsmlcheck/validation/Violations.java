package io.github.tsmlcheck.validation;

import static io.github.tsmlcheck.validation.Findings.elementNumber;

import io.github.tsmlcheck.validation.Violation.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyTree;

/** The violations of one document, at eight bytes each, until the rules have had their say. */
final class Violations {
    private static final String DUPLICATE_ID = "xlink-valid-local-reference.duplicate-id";

    private final List<Violation> violations = new ArrayList<>();
    private int[] elementNumbers = new int[16];

    void add(Violation violation, NodeInfo element) {
        if (size() == elementNumbers.length) {
            elementNumbers = Arrays.copyOf(elementNumbers, size() * 2);
        }
        elementNumbers[size()] = elementNumber(element);
        violations.add(violation);
    }

    int size() {
        return violations.size();
    }

    Violation get(int index) {
        return violations.get(index);
    }

    boolean isOn(int index, NodeInfo element) {
        return elementNumbers[index] == elementNumber(element);
    }

    void dropFrom(int index) {
        violations.subList(index, size()).clear();
    }

    /** Whether no content went unchecked for a fault in the user's schemas. */
    boolean isComplete() {
        return violations.stream().noneMatch(violation -> violation.kind() == Kind.NOT_LOADED);
    }

    /** Adds those whose cause no rule has reported. */
    void addTo(Findings findings, NodeInfo document) {
        if (violations.isEmpty()) {
            return;
        }
        TinyTree tree = (TinyTree) document.getTreeInfo();
        Explanations explanations = new Explanations(findings, tree);
        for (int i = 0; i < size(); i++) {
            Violation violation = violations.get(i);
            Kind kind = violation.kind();
            NodeInfo element = tree.getNode(elementNumbers[i]);
            if (kind == Kind.DUPLICATE_ID && findings.has(DUPLICATE_ID, element)) {
                findings.raise(DUPLICATE_ID);
            } else if (!explanations.cover(violation, element) && findings.admit(kind.id(), kind.severity(), element)) {
                NodeInfo place = kind.isAtAttribute() && violation.subject() != null
                        ? ValueFaults.attribute(element, violation.subject()) : element;
                findings.list(kind.id(), place, violation.wording().apply(element));
            }
        }
    }

    /** The elements on which a rule has found an error, by the kind of violation that the error explains. */
    private static final class Explanations {
        private final BitSet time;
        private final BitSet emptyValue;
        private final BitSet misplacedCode;
        private final BitSet badCode;
        private final BitSet categoryText;
        private final BitSet wrongElement;
        private final BitSet wrongContent;
        private final BitSet noTime;
        private final Set<String> namespaces = new HashSet<>();

        Explanations(Findings findings, TinyTree tree) {
            time = findings.elementsWith(Severity.ERROR, "iso8601-time");
            emptyValue = findings.elementsWith(Severity.ERROR, "null-value.empty");
            misplacedCode = findings.elementsWith(Severity.ERROR, "unit-of-measure.no-code");
            badCode = findings.elementsWith(Severity.ERROR,
                    "unit-of-measure.not-ucum", "unit-of-measure.value", "unit-of-measure.quantity");
            categoryText = findings.elementsWith(Severity.ERROR, "value-category.text");
            wrongElement = findings.elementsWith(Severity.ERROR, "record-homogenous.point", "result.unknown-series");
            wrongContent = findings.elementsWith(Severity.ERROR, "metadata.kind", "procedure.missing",
                    "procedure.kind", "phenomenonTime.not-period", "domain-time.not-time");
            noTime = findings.elementsWith(Severity.ERROR, "time-mandatory.point");
            BitSet samples = findings.elementsWith(Severity.ERROR, "namespace.look-alike");
            samples.or(findings.elementsWith(Severity.INFO, "namespace.timeseriesml-1-3", "namespace.waterml-1"));
            samples.stream().forEach(number -> namespaces.add(tree.getNode(number).getURI()));
        }

        boolean cover(Violation violation, NodeInfo element) {
            int self = elementNumber(element);
            Name subject = violation.subject() == null ? ContentModel.ANY : violation.subject();
            String local = subject.local();
            return switch (violation.kind()) {
                case VALUE -> time.get(self) || emptyValue.get(self);
                case TEXT -> misplacedCode.get(self) || categoryText.get(self) || wrongContent.get(self);
                case UNEXPECTED_ATTRIBUTE -> local.equals("uom") && misplacedCode.get(self);
                case ATTRIBUTE_VALUE -> local.equals("referenceTime") ? time.get(self)
                        : (local.equals("code") || local.equals("uom")) && badCode.get(self);
                case MISSING_ELEMENT -> wrongContent.get(self);
                case MISNAMED_ELEMENT, UNKNOWN_ELEMENT, UNEXPECTED_ELEMENT, ABSTRACT_ELEMENT -> wrongElement.get(self)
                        || wrongContent.get(elementNumber(element.getParent()))
                        || (local.equals("time") && noTime.get(elementNumber(element.getParent())))
                        || namespaces.contains(element.getURI());
                case NOT_CHECKED -> namespaces.contains(subject.namespace());
                default -> false;
            };
        }
    }
}
