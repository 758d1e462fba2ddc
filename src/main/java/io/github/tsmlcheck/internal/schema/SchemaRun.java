package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.ContentModel.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.type.Type;

/** One replay of a document's parts from the tree into the JDK's validator. It only reads the tree. */
public final class SchemaRun {
    static final QualifiedName OBSERVATION = new QualifiedName(SchemaIndex.OM, "OM_Observation");
    static final QualifiedName RESULT = new QualifiedName(SchemaIndex.OM, "result");

    final Schemas schemas;
    final TagValidator validator;
    final ViolationLog violations = new ViolationLog();
    final UncheckedContent unchecked;
    /** The open elements. */
    final List<Step> path = new ArrayList<>();
    private final Map<Integer, QualifiedName> nameByFingerprint = new HashMap<>();
    private final Set<QualifiedName> ancestors = new HashSet<>();
    final Set<String> ids = new HashSet<>();
    final WiderElements wider = new WiderElements();

    private SchemaRun(Schemas schemas) {
        this.schemas = schemas;
        validator = schemas.newValidator();
        unchecked = new UncheckedContent(schemas, violations);
    }

    public static ViolationLog validate(Schemas schemas, List<NodeInfo> parts) {
        SchemaRun run = new SchemaRun(schemas);
        for (NodeInfo part : parts) {
            QualifiedName name = run.nameOf(part);
            if (part.getParent().getNodeKind() == Type.DOCUMENT && UncheckedContent.cannotStandAlone(name)) {
                run.violations.add(SchemaViolation.unknown(), part);
            } else if (UncheckedContent.isUndeclared(name)) {
                run.unchecked.noteUndeclared(name, part);
            }
            run.judgeAncestors(part);
            SchemaViolation narrow = run.wider.judge(name, part).orElse(null);
            if (narrow != null && narrow.subject() != null) {
                run.violations.add(narrow, part);
                name = narrow.subject();
            }
            new ElementReplay(run, part, name, null).run();
        }
        return run.violations;
    }

    /** An envelope is not validated, but it cannot be made of elements that a bundled schema does not have. */
    private void judgeAncestors(NodeInfo part) {
        for (NodeInfo node = part; node.getNodeKind() == Type.ELEMENT; node = node.getParent()) {
            QualifiedName name = QualifiedName.of(node);
            if (ancestors.add(name) && SchemaIndex.BUNDLED.covers(name.namespace())
                    && !SchemaIndex.STANDARDS.contains(name.namespace()) && !SchemaIndex.BUNDLED.isDeclared(name)) {
                violations.add(SchemaViolation.unknown(), node);
            }
        }
    }

    /** An observation of a type whose schema is lacking is validated as the OM_Observation that it extends. */
    QualifiedName nameOf(NodeInfo element) {
        QualifiedName name =
                nameByFingerprint.computeIfAbsent(element.getFingerprint(), key -> QualifiedName.of(element));
        if (schemas.lacks(name.namespace())) {
            AxisIterator children = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
            for (NodeInfo child = children.next(); child != null; child = children.next()) {
                if (QualifiedName.of(child).equals(RESULT)) {
                    return OBSERVATION;
                }
            }
        }
        return name;
    }
}
