package io.github.tsmlcheck.saxon;

import java.util.List;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XdmItem;

/** Evaluates XPath with the unit functions in scope. */
final class XPath {
    private static final Processor PROCESSOR = new Processor(false);

    static {
        new FunctionInitializer().initialize(PROCESSOR.getUnderlyingConfiguration());
    }

    private XPath() {
    }

    static List<String> evaluate(String expression) throws SaxonApiException {
        return evaluate(PROCESSOR, expression);
    }

    static List<String> evaluate(Processor processor, String expression) throws SaxonApiException {
        XPathCompiler compiler = processor.newXPathCompiler();
        compiler.declareNamespace("ucum", "urn:tsmlcheck:ucum");
        compiler.declareNamespace("unit", "urn:tsmlcheck:unit");
        compiler.setWarningHandler(warning -> { });
        return compiler.evaluate(expression, null).stream().map(XdmItem::getStringValue).toList();
    }
}
