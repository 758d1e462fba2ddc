package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Folds;
import io.github.tsmlcheck.internal.findings.Severity;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import net.sf.saxon.expr.Callable;
import net.sf.saxon.functions.CallableFunction;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.tree.tiny.TinyTree;
import net.sf.saxon.type.AnyFunctionType;
import net.sf.saxon.value.Int64Value;

/** Has the report stylesheets thin a document's series while its tree is still there. */
final class Plots {
    private static final XsltExecutable STYLESHEET = Saxon.compile("xslt/reports/modules/plot-data.xsl");

    private Plots() {
    }

    /** The plot elements of the SVRL summary. They do not keep the document. */
    static List<XdmNode> of(XdmNode document, DocumentReport report, Findings findings) throws SaxonApiException {
        XdmDestination svrl = new XdmDestination();
        SvrlWriter.write(report, svrl);
        BitSet errors = findings.elementsReported(Severity.ERROR);
        BitSet warnings = findings.elementsReported(Severity.WARNING);
        Xslt30Transformer transformer = STYLESHEET.load30();
        transformer.setErrorReporter(error -> { });
        if (Folds.isFolded(document.getUnderlyingNode())) {
            transformer.setStylesheetParameters(Map.of(
                    new QName(Saxon.INTERNAL, "unfold"), function(3, (context, all) -> PlotFunctions.unfold(all)),
                    new QName(Saxon.INTERNAL, "notable"), function(5, (context, all) -> PlotFunctions.notable(all))));
        }
        transformer.setInitialTemplateParameters(Map.of(
                new QName("svrl"), svrl.getXdmNode().getOutermostElement(),
                new QName("source"), document,
                new QName("rank"), function(1, (context, arguments) ->
                        Int64Value.makeIntegerValue(rank((TinyNodeImpl) arguments[0].head(), errors, warnings)))),
                false);
        return transformer.callTemplate(new QName(Saxon.INTERNAL, "plots")).stream().asListOfNodes();
    }

    private static XdmFunctionItem function(int arity, Callable body) {
        return new XdmFunctionItem(new CallableFunction(arity, body, AnyFunctionType.getInstance()));
    }

    /** 2 if an element has an error in it, 1 if a warning, else 0. Its descendants have the numbers after its own. */
    private static int rank(TinyNodeImpl element, BitSet errors, BitSet warnings) {
        TinyTree tree = element.getTree();
        short[] depths = tree.getNodeDepthArray();
        int first = element.getNodeNumber();
        int rank = 0;
        for (int n = first; n == first || (n < tree.getNumberOfNodes() && depths[n] > depths[first]); n++) {
            rank = Math.max(rank, errors.get(n) ? 2 : warnings.get(n) ? 1 : 0);
        }
        return rank;
    }
}
