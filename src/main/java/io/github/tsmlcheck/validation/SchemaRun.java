package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.validation.Complaints.Complaint;
import io.github.tsmlcheck.validation.ContentModel.Step;
import io.github.tsmlcheck.validation.Violation.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.tiny.WhitespaceTextImpl;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** One replay of a document's parts from the tree into the JDK's validator. It only reads the tree. */
final class SchemaRun {
    private static final Name OBSERVATION = new Name(SchemaIndex.OM, "OM_Observation");
    private static final Name RESULT = new Name(SchemaIndex.OM, "result");
    private static final Name UNCHECKED = ContentModel.ANY;

    private final Schemas schemas;
    private final Complaints validator;
    private final Violations violations = new Violations();
    private final List<Step> path = new ArrayList<>();
    private final Map<Integer, Name> nameByFingerprint = new HashMap<>();
    private final Map<Name, Boolean> slips = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> uncheckedNamespaces = new HashSet<>();

    /** How far the validator's own declaration of an element describes it. */
    private enum Fit {
        DECLARED,
        /** Its real type, which is lacking or wrong, may add attributes and children. */
        EXTENDED,
        /** It has no declaration. Whatever in it has one is still validated. */
        UNDECLARED
    }

    private SchemaRun(Schemas schemas) {
        this.schemas = schemas;
        validator = schemas.newValidator();
    }

    static Violations validate(Schemas schemas, List<NodeInfo> parts) {
        SchemaRun run = new SchemaRun(schemas);
        for (NodeInfo part : parts) {
            Name name = run.nameOf(part);
            if (part.getParent().getNodeKind() == Type.DOCUMENT && cannotStandAlone(name)) {
                run.violations.add(Violation.unknown(), part);
            } else if (isUndeclared(name)) {
                run.noteUndeclared(name, part);
            }
            // A slip in this name alone would turn an observation into envelope.
            Name holder = Name.of(part.getParent());
            if (holder.namespace().equals(SchemaIndex.OM) && !holder.equals(RESULT) && holder.resembles(RESULT)) {
                run.violations.add(Violation.misnamed(RESULT), part.getParent());
            }
            run.new Replay(part, name, null).run();
        }
        return run.violations;
    }

    /** An observation of a type whose schema is lacking is validated as the OM_Observation that it extends. */
    private Name nameOf(NodeInfo element) {
        Name name = nameByFingerprint.computeIfAbsent(element.getFingerprint(), key -> Name.of(element));
        if (schemas.lacks(name.namespace())) {
            AxisIterator children = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
            for (NodeInfo child = children.next(); child != null; child = children.next()) {
                if (Name.of(child).equals(RESULT)) {
                    return OBSERVATION;
                }
            }
        }
        return name;
    }

    private static boolean cannotStandAlone(Name element) {
        return SchemaIndex.STANDARDS.contains(element.namespace()) && !SchemaIndex.BUNDLED.isGlobal(element);
    }

    private static boolean isUndeclared(Name element) {
        return SchemaIndex.STANDARDS.contains(element.namespace()) && !SchemaIndex.BUNDLED.isDeclared(element);
    }

    /** A wildcard lets such an element pass. Some are slips; others, such as SOSProfileExtension, come of profiles. */
    private void noteUndeclared(Name name, NodeInfo element) {
        if (slips.computeIfAbsent(name, key -> !SchemaIndex.BUNDLED.likelyMeant(key).isEmpty())) {
            violations.add(Violation.unknown(), element);
        } else if (uncheckedNamespaces.add(name.namespace())) {
            violations.add(Violation.notInSchema(name.namespace()), element);
        }
    }

    private void noteUnchecked(String namespace, NodeInfo element) {
        if (uncheckedNamespaces.add(namespace)) {
            violations.add(schemas.problem(namespace).map(problem -> Violation.notLoaded(namespace, problem))
                    .orElseGet(() -> Violation.notChecked(namespace)), element);
        }
    }

    /** The replay of one element, under the name that it has or should have. */
    private final class Replay {
        private final NodeInfo element;
        private final Name name;
        private final @Nullable Replay parent;
        private final NamespaceMap namespaces;
        private Fit fit = Fit.DECLARED;
        private @Nullable Name type;
        private boolean badNil;
        private int children;
        private @Nullable Name previousChild;
        private @Nullable ChildFaults faults;
        private @Nullable Complaint misfit;
        private @Nullable RepeatedPoints points;

        Replay(NodeInfo element, Name name, @Nullable Replay parent) {
            this.element = element;
            this.name = name;
            this.parent = parent;
            namespaces = element.getAllNamespaces();
        }

        /** Returns false, having validated nothing, at the first child that does not fit its parent. */
        boolean run() {
            Attributes attributes = attributes();
            if (parent == null || !namespaces.equals(parent.namespaces)) {
                validator.bind("", "");
                namespaces.forEach(bound -> validator.bind(bound.getPrefix(), bound.getNamespaceUri().toString()));
            }
            List<Complaint> complaints = validator.start(name, attributes);
            for (Complaint complaint : complaints) {
                if (complaint.isMisfit() && parent != null) {
                    validator.end(name);
                    parent.misfit = complaint;
                    return false;
                }
            }
            judgeStart(complaints, attributes);
            path.add(new Step(name, type));
            replayContent();
            path.remove(path.size() - 1);
            return true;
        }

        private Attributes attributes() {
            AttributesImpl attributes = new AttributesImpl();
            for (AttributeInfo attribute : element.attributes()) {
                NodeName written = attribute.getNodeName();
                if (written.hasURI(NamespaceUri.SCHEMA_INSTANCE) && written.getLocalPart().equals("type")) {
                    type = resolve(attribute.getValue().strip());
                    if (schemas.lacks(type.namespace())) {
                        continue;
                    }
                }
                attributes.addAttribute(written.getURI(), written.getLocalPart(), written.getDisplayName(), "CDATA",
                        attribute.getValue());
            }
            return attributes;
        }

        private Name resolve(String written) {
            int colon = written.indexOf(':');
            NamespaceUri namespace = namespaces.getURIForPrefix(written.substring(0, Math.max(colon, 0)), true);
            return new Name(namespace == null ? "" : namespace.toString(), written.substring(colon + 1));
        }

        private void judgeStart(List<Complaint> complaints, Attributes attributes) {
            String namespace = element.getURI();
            if (schemas.lacks(namespace) && !isRenamed()) {
                if (parent == null || parent.faults == null || parent.faults.ofChild(parent.children) == null) {
                    noteUnchecked(namespace, element);
                }
                fit = name.equals(OBSERVATION) ? Fit.EXTENDED : Fit.UNDECLARED;
            } else if (name.equals(UNCHECKED)
                    || (SchemaIndex.BUNDLED.covers(name.namespace()) && !SchemaIndex.BUNDLED.isDeclared(name))) {
                fit = Fit.UNDECLARED;
            }
            if (type != null && schemas.lacks(type.namespace())) {
                noteUnchecked(type.namespace(), element);
                type = null;
                extend();
            }
            List<Violation> found = complaints.isEmpty() ? List.of() : judgeComplaints(complaints, attributes);
            found.forEach(violation -> violations.add(violation, element));
            for (int i = 0; i < attributes.getLength(); i++) {
                if (isId(attributes.getURI(i), attributes.getLocalName(i))) {
                    Name id = new Name(attributes.getURI(i), "id");
                    if (!ids.add(attributes.getValue(i).strip()) && !ValueFaults.concerns(found, id)) {
                        violations.add(Violation.duplicateId(id), element);
                    }
                }
            }
        }

        private List<Violation> judgeComplaints(List<Complaint> complaints, Attributes attributes) {
            List<String> codes = complaints.stream().map(Complaint::code).toList();
            boolean badType = codes.stream().anyMatch(code -> code.startsWith("cvc-elt.4."));
            if (codes.contains("cvc-elt.2") || (codes.contains("cvc-type.2") && fit == Fit.DECLARED && !badType)) {
                violations.add(Violation.abstractElement(), element);
                extend();
            } else if (codes.contains("cvc-complex-type.2.4.c") && !schemas.lacks(name.namespace())
                    && !name.equals(UNCHECKED)) {
                violations.add(Violation.unknown(), element);
            }
            if (badType) {
                extend();
            }
            List<Violation> found = ValueFaults.ofAttributes(complaints, attributes, fit != Fit.DECLARED);
            badNil = ValueFaults.concerns(found, ValueFaults.XSI_NIL);
            return found;
        }

        private boolean isRenamed() {
            return !name.equals(nameOf(element)) && !name.equals(UNCHECKED);
        }

        private void extend() {
            if (fit == Fit.DECLARED) {
                fit = Fit.EXTENDED;
            }
        }

        private boolean isId(String namespace, String local) {
            String owner = name.namespace();
            return local.equals("id") && (namespace.isEmpty()
                    ? owner.equals(SchemaIndex.SWE) || owner.startsWith("http://www.isotc211.org/")
                    : namespace.equals(SchemaIndex.GML) || namespace.equals(XMLConstants.XML_NS_URI));
        }

        private void replayContent() {
            int before = violations.size();
            String text = "";
            if (element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT).next() != null) {
                AxisIterator nodes = element.iterateAxis(AxisInfo.CHILD);
                for (NodeInfo node = nodes.next(); node != null; node = nodes.next()) {
                    if (node.getNodeKind() == Type.ELEMENT) {
                        replayChild(node);
                    } else if (node.getNodeKind() == Type.TEXT && !(node instanceof WhitespaceTextImpl)) {
                        validator.text(node.getStringValue());
                    }
                }
            } else if (element.iterateAxis(AxisInfo.CHILD, NodeKindTest.TEXT).next() != null) {
                text = isRenamed() ? element.getStringValue() : Shapes.standIn(name, element);
                validator.text(text);
            }
            judgeEnd(validator.end(name), text, before);
        }

        private void judgeEnd(List<Complaint> complaints, String text, int firstOfContent) {
            if (badNil && children == 0 && text.isBlank()) {
                return;
            }
            if (!complaints.isEmpty()) {
                if (children > 0 && ValueFaults.holdsNoElements(complaints)) {
                    if (fit != Fit.DECLARED) {
                        return;
                    }
                    violations.dropFrom(firstOfContent);
                    faults = null;
                } else if (faults == null && complaints.stream().anyMatch(Complaint::isIncomplete)) {
                    diagnose(complaints.stream().filter(Complaint::isIncomplete).findFirst().orElseThrow());
                }
                Violation content = ValueFaults.ofContent(complaints, children > 0, text).orElse(null);
                if (content != null && !(fit == Fit.EXTENDED && content.kind() == Kind.TEXT)) {
                    violations.add(content, element);
                    if (children == 0) {
                        // The text stands where the missing child belongs.
                        return;
                    }
                }
            }
            if (faults != null) {
                faults.missing().forEach(violation -> violations.add(violation, element));
            }
        }

        private void replayChild(NodeInfo child) {
            Name childName = nameOf(child);
            Violation fault = faults == null ? null : faults.ofChild(children);
            if (fault != null) {
                violations.add(fault, child);
                if (fault.kind() == Kind.MISNAMED_ELEMENT && fault.subject() != null) {
                    childName = fault.subject();
                }
            }
            boolean point = childName.local().equals("point") && SchemaIndex.STANDARDS.contains(childName.namespace());
            Name replayed = fit != Fit.DECLARED && isAmbiguous(childName) ? UNCHECKED : childName;
            int before = violations.size();
            boolean fits;
            if (point && childName.equals(previousChild) && (children > ContentModel.MANY || faults != null)) {
                if (points == null) {
                    points = new RepeatedPoints(violations);
                }
                fits = points.validate(child, () -> new Replay(child, replayed, this).run());
            } else if (name.equals(RESULT) && cannotStandAlone(childName)) {
                violations.add(Violation.unknown(), child);
                fits = true;
            } else {
                fits = new Replay(child, replayed, this).run();
            }
            if (!fits && misfit != null) {
                diagnose(misfit);
                replayChild(child);
                return;
            }
            if (fault == null && fit == Fit.DECLARED && isUndeclared(childName) && !isReported(child, before)) {
                noteUndeclared(childName, child);
            }
            previousChild = childName;
            children++;
        }

        private boolean isReported(NodeInfo child, int from) {
            return from < violations.size() && violations.isOn(from, child)
                    && violations.get(from).kind() == Kind.UNKNOWN_ELEMENT;
        }

        /** WaterML's global value is a number, but the local value of a point of unknown kind need not be. */
        private boolean isAmbiguous(Name child) {
            return child.local().equals("value") && SchemaIndex.BUNDLED.isGlobal(child) && !name.local().endsWith("TVP")
                    && SchemaIndex.STANDARDS.contains(child.namespace());
        }

        /** Judges all the children at once. The validator now goes on without regard to their order. */
        private void diagnose(Complaint complaint) {
            List<Name> names = new ArrayList<>();
            AxisIterator all = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
            for (NodeInfo child = all.next(); child != null; child = all.next()) {
                names.add(nameOf(child));
            }
            faults = ChildFaults.of(schemas, path, names, fit != Fit.DECLARED);
            AxisIterator replayed = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
            for (int i = 0; i < children; i++) {
                NodeInfo child = replayed.next();
                Violation fault = faults.ofChild(i);
                if (fault != null) {
                    violations.add(fault, child);
                }
            }
            if (faults.isEmpty() && fit == Fit.DECLARED
                    && names.stream().noneMatch(child -> schemas.lacks(child.namespace()))) {
                violations.add(ValueFaults.other(complaint), element);
            }
        }
    }
}
