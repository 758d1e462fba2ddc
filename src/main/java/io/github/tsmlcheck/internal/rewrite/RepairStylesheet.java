package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.engine.Saxon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import org.jspecify.annotations.Nullable;

/** An entry point of xslt/repair/, which is asked for its plan instead of its result. Thread-safe. */
public final class RepairStylesheet {
    public static final RepairStylesheet FIX = new RepairStylesheet("fix.xsl", "assume-zone");
    public static final RepairStylesheet CONVERT = new RepairStylesheet("convert.xsl", "to");
    private static final String NAMESPACE = "urn:tsmlcheck:repair";
    private static final String RULES_IN_BUNDLE = "../../tsmlcheck.xsl";

    private final String file;
    private final String parameter;
    private @Nullable CompletableFuture<XsltExecutable> compiled;

    public record Note(boolean done, int line, int column, long places, String message) {
    }

    public record Plan(NodeInfo tree, Map<NodeInfo, List<SourceEditor.Edit>> edits, List<Note> notes) {
    }

    private RepairStylesheet(String file, String parameter) {
        this.file = file;
        this.parameter = parameter;
    }

    /** Starts compiling, so that a document can be parsed meanwhile. */
    public RepairStylesheet prepared() {
        Objects.requireNonNull(compiled());
        return this;
    }

    public Plan plan(XdmNode document, String argument) {
        XdmMap plan = run(document, argument);
        Map<NodeInfo, List<SourceEditor.Edit>> edits = new HashMap<>();
        for (XdmItem item : plan.get("edits")) {
            XdmMap edit = (XdmMap) item;
            edits.computeIfAbsent(element(edit).getUnderlyingNode(), key -> new ArrayList<>(1))
                    .add(new SourceEditor.Edit(optional(edit, "attribute"), optional(edit, "value")));
        }
        List<Note> notes = new ArrayList<>();
        for (XdmItem item : plan.get("notes")) {
            XdmMap note = (XdmMap) item;
            notes.add(new Note(Boolean.parseBoolean(string(note, "done")), element(note).getLineNumber(),
                    element(note).getColumnNumber(), Long.parseLong(string(note, "places")), string(note, "message")));
        }
        return new Plan(document.getUnderlyingNode(), edits, List.copyOf(notes));
    }

    private XdmMap run(XdmNode document, String argument) {
        List<XmlProcessingError> errors = new ArrayList<>();
        Xslt30Transformer transformer = compiled().join().load30();
        transformer.setErrorReporter(errors::add);
        try {
            transformer.setGlobalContextItem(document);
            transformer.setStylesheetParameters(Map.of(new QName(parameter), new XdmAtomicValue(argument),
                    new QName(NAMESPACE, "plan-only"), new XdmAtomicValue(true)));
            XdmMap plan = (XdmMap) transformer.applyTemplates(document).itemAt(0);
            if (!errors.isEmpty()) {
                // An error in the context of a rule is only a warning, and would hide the node.
                throw new SaxonApiException(errors.get(0).getMessage());
            }
            return plan;
        } catch (SaxonApiException e) {
            if (e.getErrorCode() != null && e.getErrorCode().getNamespace().equals(NAMESPACE)) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
            throw new IllegalStateException(file + " stopped: " + e.getMessage(), e);
        }
    }

    private synchronized CompletableFuture<XsltExecutable> compiled() {
        if (compiled == null) {
            compiled = Saxon.inBackground(file, this::compile);
        }
        return compiled;
    }

    private XsltExecutable compile() {
        XsltCompiler compiler = Saxon.PROCESSOR.newXsltCompiler();
        compiler.setResourceResolver(
                request -> RULES_IN_BUNDLE.equals(request.relativeUri) ? bundled("rules/tsmlcheck.xsl") : null);
        try {
            return compiler.compile(bundled("xslt/repair/" + file));
        } catch (SaxonApiException e) {
            throw new IllegalStateException("The bundled " + file + " does not compile.", e);
        }
    }

    private static StreamSource bundled(String path) {
        return new StreamSource(
                Objects.requireNonNull(Saxon.class.getResource("/io/github/tsmlcheck/" + path), path).toString());
    }

    private static XdmNode element(XdmMap map) {
        return (XdmNode) map.get("element").itemAt(0);
    }

    private static String string(XdmMap map, String key) {
        return map.get(key).itemAt(0).getStringValue();
    }

    private static @Nullable String optional(XdmMap map, String key) {
        XdmValue value = map.get(key);
        return value == null || value.size() == 0 ? null : string(map, key);
    }
}
