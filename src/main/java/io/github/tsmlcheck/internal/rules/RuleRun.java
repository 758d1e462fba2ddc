package io.github.tsmlcheck.internal.rules;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import net.sf.saxon.expr.Callable;
import net.sf.saxon.functions.CallableFunction;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SAXDestination;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.type.AnyFunctionType;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.Int64Value;

/** One run of the compiled Schematron over one document. */
public final class RuleRun {
    public static final CompletableFuture<XsltExecutable> RULES =
            Saxon.inBackground("rules", () -> Saxon.compile("rules/tsmlcheck.xsl"));

    private final XdmNode document;
    private final Findings findings;
    private final Xslt30Transformer transformer;
    private final List<NodeInfo> located = new ArrayList<>();
    private final List<XmlProcessingError> errors = new ArrayList<>();

    public RuleRun(XsltExecutable rules, XdmNode document, Phase phase, Findings findings) throws SaxonApiException {
        this.document = document;
        this.findings = findings;
        transformer = rules.load30();
        transformer.setErrorReporter(errors::add);
        transformer.setGlobalContextItem(document);
        transformer.setStylesheetParameters(Map.of(
                new QName("phase"), new XdmAtomicValue(phase.toString()),
                new QName(Saxon.INTERNAL, "admit"), function(3, (context, arguments) -> BooleanValue.get(findings.admit(
                        arguments[0].head().getStringValue(),
                        Severity.ofRole(arguments[1].head().getStringValue()),
                        (NodeInfo) arguments[2].head()))),
                new QName(Saxon.INTERNAL, "locate"), function(1, (context, arguments) -> {
                    located.add((NodeInfo) arguments[0].head());
                    return Int64Value.makeIntegerValue(located.size() - 1L);
                })));
    }

    /** The outermost elements in scope, in document order. */
    public List<XdmNode> parts() throws SaxonApiException {
        return elements("parts");
    }

    /** The elements in scope that link to a vocabulary term outside the document. */
    public List<XdmNode> termLinks() throws SaxonApiException {
        return elements("term-links");
    }

    public Coverage run() throws SaxonApiException {
        SvrlListener svrl = new SvrlListener(findings, located::get);
        try {
            transformer.applyTemplates(document, new SAXDestination(svrl));
        } catch (RuntimeException e) {
            // Saxon meets some odd values with an unchecked exception. That must not cost the rest of a batch.
            throw new SaxonApiException(e);
        }
        if (!errors.isEmpty()) {
            // XSLT treats an error in a rule's context as "no match", and only warns. That would pass the node unseen.
            throw new SaxonApiException(errors.get(0).getMessage());
        }
        return svrl.coverage();
    }

    private List<XdmNode> elements(String template) throws SaxonApiException {
        return transformer.callTemplate(new QName(Saxon.INTERNAL, template)).stream().asListOfNodes();
    }

    private static XdmValue function(int arity, Callable body) {
        return new XdmFunctionItem(new CallableFunction(arity, body, AnyFunctionType.getInstance()));
    }
}
