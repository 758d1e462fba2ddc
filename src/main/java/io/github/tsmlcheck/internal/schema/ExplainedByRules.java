package io.github.tsmlcheck.internal.schema;

import static io.github.tsmlcheck.internal.findings.Findings.elementNumber;

import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Severity;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyTree;

/** The elements on which a rule has found an error, by the kind of violation that the error explains. */
final class ExplainedByRules {
    private final BitSet time;
    private final BitSet emptyValue;
    private final BitSet misplacedCode;
    private final BitSet badCode;
    private final BitSet categoryText;
    private final BitSet wrongElement;
    private final BitSet wrongContent;
    private final BitSet noTime;
    private final Set<String> namespaces = new HashSet<>();

    ExplainedByRules(Findings findings, TinyTree tree) {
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

    boolean cover(SchemaViolation violation, NodeInfo element) {
        int self = elementNumber(element);
        QualifiedName subject = violation.subject() == null ? ContentModel.ANY : violation.subject();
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
