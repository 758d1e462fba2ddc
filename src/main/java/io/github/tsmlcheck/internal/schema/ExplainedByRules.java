package io.github.tsmlcheck.internal.schema;

import static io.github.tsmlcheck.internal.findings.Findings.elementNumber;

import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Severity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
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
    private final BitSet badEntry;
    private final BitSet repeated;
    private final BitSet faultyResults = new BitSet();
    private final boolean draft;
    private final Set<String> wrongNamespaces = new HashSet<>();
    private final Set<String> otherFormats = new HashSet<>();

    ExplainedByRules(Findings findings, TinyTree tree) {
        time = findings.elementsWith(Severity.ERROR, "iso8601-time");
        emptyValue = findings.elementsWith(Severity.ERROR, "null-value.empty");
        misplacedCode = findings.elementsWith(Severity.ERROR, "unit-of-measure.no-code");
        badCode = findings.elementsWith(Severity.ERROR,
                "unit-of-measure.not-ucum", "unit-of-measure.value", "unit-of-measure.quantity");
        categoryText = findings.elementsWith(Severity.ERROR, "value-category.text");
        wrongElement = findings.elementsWith(Severity.ERROR, "record-homogenous.point", "result.unknown-series",
                "envelope.misnamed", "timeseries-metadata.not-measurement");
        wrongContent = findings.elementsWith(Severity.ERROR, "metadata.kind", "procedure.missing",
                "procedure.kind", "phenomenonTime.not-period", "domain-time.not-time",
                "result.not-gauging", "geometry-observation.not-geometry", "feature-of-interest.not-monitoring-point");
        noTime = findings.elementsWith(Severity.ERROR, "time-mandatory.point");
        badEntry = findings.elementsWith(Severity.ERROR, "record-homogenous.list-entry");
        repeated = findings.elementsWith(Severity.ERROR, "numberTimeSteps.repeated");
        findings.elementsWith(Severity.ERROR, "result.unknown-series").stream().mapToObj(tree::getNode)
                .forEach(misfit -> faultyResults.set(elementNumber(
                        QualifiedName.of(misfit).equals(SchemaRun.RESULT) ? misfit : misfit.getParent())));
        draft = !findings.elementsWith(Severity.ERROR, "namespace.waterml-draft").isEmpty();
        BitSet samples = findings.elementsWith(Severity.ERROR, "namespace.look-alike");
        samples.stream().mapToObj(tree::getNode).forEach(sample -> {
            List<String> unknown = namespacesOf(sample).stream().filter(ExplainedByRules::isUnknown).toList();
            wrongNamespaces.addAll(unknown.isEmpty() ? List.of(sample.getURI()) : unknown);
        });
        findings.elementsWith(Severity.INFO, "namespace.waterml-1").stream()
                .forEach(number -> otherFormats.add(tree.getNode(number).getURI()));
    }

    boolean cover(SchemaViolation violation, NodeInfo element) {
        int self = elementNumber(element);
        QualifiedName subject = violation.subject() == null ? ContentModel.ANY : violation.subject();
        String local = subject.local();
        if (draft || (!wrongNamespaces.isEmpty() && hasWrongNamespace(element))) {
            return true;
        }
        return switch (violation.kind()) {
            case VALUE -> time.get(self) || emptyValue.get(self) || badEntry.get(self);
            case TEXT -> misplacedCode.get(self) || categoryText.get(self) || wrongContent.get(self);
            case UNEXPECTED_ATTRIBUTE -> local.equals("uom") && misplacedCode.get(self);
            case ATTRIBUTE_VALUE -> local.equals("referenceTime") ? time.get(self)
                    : (local.equals("code") || local.equals("uom")) && badCode.get(self);
            case MISPLACED_ELEMENT, REPEATED_ELEMENT -> repeated.get(self);
            case MISSING_ELEMENT -> wrongContent.get(self);
            case MISNAMED_ELEMENT, UNKNOWN_ELEMENT, UNEXPECTED_ELEMENT, ABSTRACT_ELEMENT -> wrongElement.get(self)
                    || wrongContent.get(elementNumber(element.getParent()))
                    || (local.equals("time") && noTime.get(elementNumber(element.getParent())))
                    || faultyResults.get(elementNumber(element.getParent()))
                    || (time.get(self) && element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT).next() != null)
                    || otherFormats.contains(element.getURI());
            case NOT_CHECKED -> wrongElement.get(self) || faultyResults.get(elementNumber(element.getParent()))
                    || wrongNamespaces.contains(subject.namespace()) || otherFormats.contains(subject.namespace());
            default -> false;
        };
    }

    /** Whether an element, its attributes or its children are in a wrong namespace. */
    private boolean hasWrongNamespace(NodeInfo element) {
        if (namespacesOf(element).stream().anyMatch(wrongNamespaces::contains)) {
            return true;
        }
        AxisIterator children = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
        for (NodeInfo child = children.next(); child != null; child = children.next()) {
            if (wrongNamespaces.contains(child.getURI())) {
                return true;
            }
        }
        return false;
    }

    /** Of an element and its qualified attributes. */
    private static List<String> namespacesOf(NodeInfo element) {
        List<String> namespaces = new ArrayList<>(List.of(element.getURI()));
        for (AttributeInfo attribute : element.attributes()) {
            NodeName name = attribute.getNodeName();
            if (!name.getURI().isEmpty()) {
                namespaces.add(name.getURI());
            }
        }
        return namespaces;
    }

    private static boolean isUnknown(String namespace) {
        return !SchemaIndex.BUNDLED.covers(namespace) && !namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    }
}
