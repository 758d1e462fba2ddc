package io.github.tsmlcheck.internal.schema;

import static io.github.tsmlcheck.internal.findings.Findings.elementNumber;

import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Folds;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.schema.SchemaViolation.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyTree;

/** The violations of one document, at eight bytes each, until the rules have had their say. */
public final class ViolationLog {
    private static final String DUPLICATE_ID = "xlink-valid-local-reference.duplicate-id";

    private final List<SchemaViolation> violations = new ArrayList<>();
    private int[] elementNumbers = new int[16];

    void add(SchemaViolation violation, NodeInfo element) {
        if (size() == elementNumbers.length) {
            elementNumbers = Arrays.copyOf(elementNumbers, size() * 2);
        }
        elementNumbers[size()] = elementNumber(element);
        violations.add(violation);
    }

    public int size() {
        return violations.size();
    }

    public SchemaViolation get(int index) {
        return violations.get(index);
    }

    boolean isOn(int index, NodeInfo element) {
        return elementNumbers[index] == elementNumber(element);
    }

    void dropFrom(int index) {
        violations.subList(index, size()).clear();
    }

    /** How many of them are errors, counting those on the points that were left out of the tree. */
    public long errors(NodeInfo document) {
        TinyTree tree = (TinyTree) document.getTreeInfo();
        return IntStream.range(0, size()).filter(i -> get(i).kind().severity() == Severity.ERROR)
                .mapToLong(i -> Folds.weight(tree.getNode(elementNumbers[i]))).sum();
    }

    /** Whether no content went unchecked for a fault in the user's schemas. */
    public boolean isComplete() {
        return violations.stream().noneMatch(violation -> violation.kind() == Kind.NOT_LOADED);
    }

    /** Adds those whose cause no rule has reported. */
    public void addTo(Findings findings, NodeInfo document) {
        if (violations.isEmpty()) {
            return;
        }
        TinyTree tree = (TinyTree) document.getTreeInfo();
        ExplainedByRules explanations = new ExplainedByRules(findings, tree);
        for (int i = 0; i < size(); i++) {
            SchemaViolation violation = violations.get(i);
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
}
