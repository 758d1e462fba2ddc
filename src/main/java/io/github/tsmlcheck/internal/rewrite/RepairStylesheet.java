package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Folds;
import io.github.tsmlcheck.internal.input.fold.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.functions.CallableFunction;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.type.AnyFunctionType;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.SequenceExtent;
import org.jspecify.annotations.Nullable;

/** An entry point of xslt/repair/, which is asked for its plan instead of its result. Thread-safe. */
final class RepairStylesheet {
    static final RepairStylesheet FIX = new RepairStylesheet("fix.xsl");
    static final RepairStylesheet CONVERT = new RepairStylesheet("convert.xsl");
    private static final String NAMESPACE = "urn:tsmlcheck:repair";
    private static final String RULES_IN_BUNDLE = "../../tsmlcheck.xsl";

    private final String file;
    private @Nullable CompletableFuture<XsltExecutable> compiled;

    private RepairStylesheet(String file) {
        this.file = file;
    }

    /**
     * Starts compiling, so that a document can be parsed meanwhile. Parameters are strings, lists or maps of strings,
     * by their local names.
     */
    Draft.Planner planner(Map<String, Object> arguments) {
        Objects.requireNonNull(compiled());
        return (document, namespacesDone) -> plan(document, arguments, namespacesDone);
    }

    private Plan plan(XdmNode document, Map<String, Object> arguments, boolean namespacesDone) {
        Map<QName, XdmValue> parameters = new HashMap<>();
        arguments.forEach((name, value) -> parameters.put(new QName(name), XdmValue.makeValue(value)));
        parameters.put(new QName(NAMESPACE, "plan-only"), new XdmAtomicValue(true));
        parameters.put(new QName(NAMESPACE, "namespaces-done"), new XdmAtomicValue(namespacesDone));
        parameters.put(new QName(NAMESPACE, "left-out-numbers"), new XdmFunctionItem(new CallableFunction(1,
                (context, values) -> leftOutNumbers(values[0]), AnyFunctionType.getInstance())));
        return Plan.of(document.getUnderlyingNode(), run(document, parameters));
    }

    private XdmMap run(XdmNode document, Map<QName, XdmValue> parameters) {
        List<XmlProcessingError> errors = new ArrayList<>();
        Xslt30Transformer transformer = compiled().join().load30();
        transformer.setErrorReporter(errors::add);
        try {
            transformer.setGlobalContextItem(document);
            transformer.setStylesheetParameters(parameters);
            XdmMap plan = (XdmMap) transformer.applyTemplates(document).itemAt(0);
            if (!errors.isEmpty()) {
                // An error in the context of a rule is only a warning, and would hide the node.
                throw new SaxonApiException(errors.get(0).getMessage());
            }
            return plan;
        } catch (SaxonApiException e) {
            if (e.getErrorCode() != null && e.getErrorCode().getNamespace().equals(NAMESPACE)) {
                throw switch (e.getErrorCode().getLocalName()) {
                    case "unit" -> new BadTargetException(e);
                    case "folded" -> new NeedsEveryPointException();
                    default -> new IllegalArgumentException(e.getMessage(), e);
                };
            }
            throw new IllegalStateException(file + " stopped: " + e.getMessage(), e);
        }
    }

    /** As xslt/repair/common/folding.xsl describes it. */
    private static Sequence leftOutNumbers(Sequence values) throws XPathException {
        Map<Trace, BitSet> standIns = new HashMap<>();
        for (Item value : values.materialize().asIterable()) {
            NodeInfo element = (NodeInfo) value;
            if (Folds.weight(element) > 1 && element.getParent().getParent() instanceof TinyNodeImpl point) {
                Optional.ofNullable(Trace.of(point.getParent())).ifPresent(
                        trace -> standIns.computeIfAbsent(trace, key -> new BitSet()).set(point.getNodeNumber()));
            }
        }
        List<Item> numbers = new ArrayList<>();
        standIns.forEach((trace, points) -> trace.forEachLeftOut((ordinal, standIn, value) -> {
            if (points.get(standIn) && !Double.isNaN(value)) {
                numbers.add(new DoubleValue(value));
            }
        }));
        return SequenceExtent.makeSequenceExtent(numbers);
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
}
