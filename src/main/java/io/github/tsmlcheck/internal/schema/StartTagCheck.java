package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.TagValidator.Complaint;
import java.util.List;
import javax.xml.XMLConstants;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** Judges the type and attributes of one element, and so learns how far its declaration can be trusted. */
final class StartTagCheck {
    private final SchemaRun run;
    private final NodeInfo element;
    private final QualifiedName name;
    private Fit fit = Fit.DECLARED;
    private @Nullable QualifiedName type;
    private boolean badNil;

    /** How far the validator's own declaration of an element describes it. */
    enum Fit {
        DECLARED,
        /** Its real type, which is lacking or wrong, may add attributes and children. */
        EXTENDED,
        /** It has no declaration. Whatever in it has one is still validated. */
        UNDECLARED
    }

    StartTagCheck(SchemaRun run, NodeInfo element, QualifiedName name) {
        this.run = run;
        this.element = element;
        this.name = name;
    }

    Fit fit() {
        return fit;
    }

    @Nullable QualifiedName type() {
        return type;
    }

    boolean hasBadNil() {
        return badNil;
    }

    Attributes attributes() {
        AttributesImpl attributes = new AttributesImpl();
        for (AttributeInfo attribute : element.attributes()) {
            NodeName written = attribute.getNodeName();
            if (written.hasURI(NamespaceUri.SCHEMA_INSTANCE) && written.getLocalPart().equals("type")) {
                type = resolve(attribute.getValue().strip());
                if (run.schemas.lacks(type.namespace())) {
                    continue;
                }
            }
            attributes.addAttribute(written.getURI(), written.getLocalPart(), written.getDisplayName(), "CDATA",
                    attribute.getValue());
        }
        return attributes;
    }

    private QualifiedName resolve(String written) {
        int colon = written.indexOf(':');
        NamespaceUri namespace =
                element.getAllNamespaces().getURIForPrefix(written.substring(0, Math.max(colon, 0)), true);
        return new QualifiedName(namespace == null ? "" : namespace.toString(), written.substring(colon + 1));
    }

    /** An element that is at fault as a child is not also reported as lacking a schema. */
    void judge(List<Complaint> complaints, Attributes attributes, boolean isFaultyChild) {
        String namespace = element.getURI();
        if (run.schemas.lacks(namespace) && !isRenamed()) {
            if (!isFaultyChild) {
                run.unchecked.noteUnchecked(namespace, element);
            }
            fit = name.equals(SchemaRun.OBSERVATION) ? Fit.EXTENDED : Fit.UNDECLARED;
        } else if (name.equals(ContentModel.ANY)
                || (SchemaIndex.BUNDLED.covers(name.namespace()) && !SchemaIndex.BUNDLED.isDeclared(name))) {
            fit = Fit.UNDECLARED;
        }
        if (type != null && run.schemas.lacks(type.namespace())) {
            run.unchecked.noteUnchecked(type.namespace(), element);
            type = null;
            extend();
        }
        List<SchemaViolation> found = complaints.isEmpty() ? List.of() : judgeComplaints(complaints, attributes);
        found.forEach(violation -> run.violations.add(violation, element));
        for (int i = 0; i < attributes.getLength(); i++) {
            if (isId(attributes.getURI(i), attributes.getLocalName(i))) {
                QualifiedName id = new QualifiedName(attributes.getURI(i), "id");
                if (!run.ids.add(attributes.getValue(i).strip()) && !ValueFaults.concerns(found, id)) {
                    run.violations.add(SchemaViolation.duplicateId(id), element);
                }
            }
        }
    }

    private List<SchemaViolation> judgeComplaints(List<Complaint> complaints, Attributes attributes) {
        List<String> codes = complaints.stream().map(Complaint::code).toList();
        boolean badType = codes.stream().anyMatch(code -> code.startsWith("cvc-elt.4."));
        if (codes.contains("cvc-elt.2") || (codes.contains("cvc-type.2") && fit == Fit.DECLARED && !badType)) {
            run.violations.add(SchemaViolation.abstractElement(type), element);
            extend();
        } else if (codes.contains("cvc-complex-type.2.4.c") && !run.schemas.lacks(name.namespace())
                && !name.equals(ContentModel.ANY)) {
            run.violations.add(SchemaViolation.unknown(), element);
        }
        if (badType) {
            extend();
        }
        List<SchemaViolation> found = ValueFaults.ofAttributes(complaints, attributes, fit != Fit.DECLARED);
        badNil = ValueFaults.concerns(found, ValueFaults.XSI_NIL);
        return found;
    }

    boolean isRenamed() {
        return !name.equals(run.nameOf(element)) && !name.equals(ContentModel.ANY);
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
}
