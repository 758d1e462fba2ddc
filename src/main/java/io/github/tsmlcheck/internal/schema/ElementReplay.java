package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.ContentModel.Step;
import io.github.tsmlcheck.internal.schema.SchemaViolation.Kind;
import io.github.tsmlcheck.internal.schema.StartTagCheck.Fit;
import io.github.tsmlcheck.internal.schema.TagValidator.Complaint;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.tiny.WhitespaceTextImpl;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The replay of one element, under the name that it has or should have. */
final class ElementReplay {
    private static final String ANY_TIME = "2000-01-01T00:00:00Z";

    private final SchemaRun run;
    private final NodeInfo element;
    private final QualifiedName name;
    private final @Nullable ElementReplay parent;
    private final NamespaceMap namespaces;
    private final StartTagCheck startTag;
    private int children;
    private @Nullable ChildFaults faults;
    private @Nullable Complaint misfit;

    ElementReplay(SchemaRun run, NodeInfo element, QualifiedName name, @Nullable ElementReplay parent) {
        this.run = run;
        this.element = element;
        this.name = name;
        this.parent = parent;
        namespaces = element.getAllNamespaces();
        startTag = new StartTagCheck(run, element, name);
    }

    /** Returns false, having validated nothing, at the first child that does not fit its parent. */
    boolean run() {
        Attributes attributes = startTag.attributes();
        if (parent == null || !namespaces.equals(parent.namespaces)) {
            run.validator.bind("", "");
            namespaces.forEach(bound -> run.validator.bind(bound.getPrefix(), bound.getNamespaceUri().toString()));
        }
        List<Complaint> complaints = run.validator.start(name, attributes);
        for (Complaint complaint : complaints) {
            if (complaint.isMisfit() && parent != null) {
                run.validator.end(name);
                parent.misfit = complaint;
                return false;
            }
        }
        startTag.judge(complaints, attributes,
                parent != null && parent.faults != null && parent.faults.ofChild(parent.children) != null);
        run.path.add(new Step(name, startTag.type()));
        replayContent();
        run.path.remove(run.path.size() - 1);
        return true;
    }

    private void replayContent() {
        int before = run.violations.size();
        String text = "";
        if (element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT).next() != null) {
            AxisIterator nodes = element.iterateAxis(AxisInfo.CHILD);
            for (NodeInfo node = nodes.next(); node != null; node = nodes.next()) {
                if (node.getNodeKind() == Type.ELEMENT) {
                    replayChild(node);
                } else if (node.getNodeKind() == Type.TEXT && !(node instanceof WhitespaceTextImpl)) {
                    run.validator.text(node.getStringValue());
                }
            }
        } else if (element.iterateAxis(AxisInfo.CHILD, NodeKindTest.TEXT).next() != null) {
            text = !startTag.isRenamed() && isJudgedByRules() ? ANY_TIME : element.getStringValue();
            run.validator.text(text);
        }
        judgeEnd(run.validator.end(name), text, before);
    }

    /** The rule iso8601-time reads each of these, and allows less than the schemas do. */
    private boolean isJudgedByRules() {
        return (name.local().equals("time") || name.local().equals("timePositionList"))
                && SchemaIndex.STANDARDS.contains(name.namespace());
    }

    private void judgeEnd(List<Complaint> complaints, String text, int firstOfContent) {
        if (startTag.hasBadNil() && children == 0 && text.isBlank()) {
            return;
        }
        if (!complaints.isEmpty()) {
            if (children > 0 && ValueFaults.holdsNoElements(complaints)) {
                if (startTag.fit() != Fit.DECLARED) {
                    return;
                }
                run.violations.dropFrom(firstOfContent);
                faults = null;
            } else if (faults == null && complaints.stream().anyMatch(Complaint::isIncomplete)) {
                diagnose(complaints.stream().filter(Complaint::isIncomplete).findFirst().orElseThrow());
            }
            SchemaViolation content = ValueFaults.ofContent(complaints, children > 0, text).orElse(null);
            if (content != null && !(startTag.fit() == Fit.EXTENDED && content.kind() == Kind.TEXT)) {
                run.violations.add(content, element);
                if (children == 0) {
                    // The text stands where the missing child belongs.
                    return;
                }
            }
        }
        if (faults != null) {
            faults.missing().stream().filter(violation -> !liesBeside(violation.subject()))
                    .forEach(violation -> run.violations.add(violation, element));
        }
    }

    /** Whether a missing child has only slipped out of this element. It is then reported where it stands. */
    private boolean liesBeside(@Nullable QualifiedName missing) {
        if (missing == null || parent == null || parent.faults == null) {
            return false;
        }
        NodeInfo previous = element.iterateAxis(AxisInfo.PRECEDING_SIBLING, NodeKindTest.ELEMENT).next();
        NodeInfo next = element.iterateAxis(AxisInfo.FOLLOWING_SIBLING, NodeKindTest.ELEMENT).next();
        List<QualifiedName> wanted = SchemaIndex.BUNDLED.substitutes(missing);
        return (previous != null && wanted.contains(QualifiedName.of(previous))
                && parent.faults.ofChild(parent.children - 1) != null)
                || (next != null && wanted.contains(QualifiedName.of(next))
                && parent.faults.ofChild(parent.children + 1) != null);
    }

    private void replayChild(NodeInfo child) {
        QualifiedName childName = run.nameOf(child);
        SchemaViolation fault = faults == null ? null : faults.ofChild(children);
        if (fault == null) {
            fault = run.wider.judge(childName, child).orElse(null);
        }
        if (fault != null) {
            run.violations.add(fault, child);
            if (fault.kind() == Kind.MISNAMED_ELEMENT && fault.subject() != null) {
                childName = fault.subject();
            }
        }
        QualifiedName replayed = startTag.fit() != Fit.DECLARED && isAmbiguous(childName)
                ? ContentModel.ANY : childName;
        int before = run.violations.size();
        boolean fits;
        if (name.equals(SchemaRun.RESULT) && UncheckedContent.cannotStandAlone(childName)) {
            run.violations.add(SchemaViolation.unknown(), child);
            // The points of a series cannot be judged without it, but the quantities of a gauging can.
            fits = !childName.namespace().equals(SchemaIndex.RATINGS)
                    || new ElementReplay(run, child, ContentModel.ANY, this).run();
        } else {
            fits = new ElementReplay(run, child, replayed, this).run();
        }
        if (!fits && misfit != null) {
            diagnose(misfit);
            replayChild(child);
            return;
        }
        if (fault == null && startTag.fit() == Fit.DECLARED && UncheckedContent.isUndeclared(childName)
                && !isReported(child, before)) {
            if (isValidated() || SchemaIndex.BUNDLED.children(name).isEmpty()) {
                run.unchecked.noteUndeclared(childName, child);
            } else {
                run.violations.add(SchemaViolation.unknownIn(name), child);
            }
        }
        children++;
    }

    /** The validator finds a local element only through the declaration of its parent. */
    private boolean isValidated() {
        return parent == null || SchemaIndex.BUNDLED.isGlobal(name)
                || (parent.startTag.fit() == Fit.DECLARED && parent.isValidated());
    }

    private boolean isReported(NodeInfo child, int from) {
        return from < run.violations.size() && run.violations.isOn(from, child)
                && run.violations.get(from).kind() == Kind.UNKNOWN_ELEMENT;
    }

    /** WaterML's global value is a number, but the local value of a point of unknown kind need not be. */
    private boolean isAmbiguous(QualifiedName child) {
        return child.local().equals("value") && SchemaIndex.BUNDLED.isGlobal(child) && !name.local().endsWith("TVP")
                && SchemaIndex.STANDARDS.contains(child.namespace());
    }

    /** Judges all the children at once. The validator now goes on without regard to their order. */
    private void diagnose(Complaint complaint) {
        List<QualifiedName> names = new ArrayList<>();
        AxisIterator all = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
        for (NodeInfo child = all.next(); child != null; child = all.next()) {
            names.add(run.nameOf(child));
        }
        faults = ChildFaults.of(run.schemas, run.path, names, startTag.fit() != Fit.DECLARED);
        AxisIterator replayed = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
        for (int i = 0; i < children; i++) {
            NodeInfo child = replayed.next();
            SchemaViolation fault = faults.ofChild(i);
            if (fault != null) {
                run.violations.add(fault, child);
            }
        }
        if (faults.isEmpty() && startTag.fit() == Fit.DECLARED
                && names.stream().noneMatch(child -> run.schemas.lacks(child.namespace()))) {
            run.violations.add(ValueFaults.other(complaint), element);
        }
    }
}
