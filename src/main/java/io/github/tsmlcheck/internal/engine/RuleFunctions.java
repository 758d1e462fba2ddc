package io.github.tsmlcheck.internal.engine;

import io.github.tsmlcheck.internal.findings.Fold;
import io.github.tsmlcheck.internal.findings.Folds;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;
import net.sf.saxon.Configuration;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Int64Value;
import net.sf.saxon.value.IntegerValue;
import net.sf.saxon.value.SequenceType;

/**
 * The functions that Saxon prefers to those of the same names in {@code folding.xsl}. They answer for what the reader
 * left out of the tree.
 */
final class RuleFunctions {
    private interface Body {
        Sequence apply(Sequence[] arguments) throws XPathException;
    }

    private RuleFunctions() {
    }

    static void register(Configuration saxon) {
        define(saxon, "count", SequenceType.SINGLE_INTEGER, RuleFunctions::count, SequenceType.NODE_SEQUENCE);
        define(saxon, "left-out-before", SequenceType.SINGLE_INTEGER,
                point -> Int64Value.makeIntegerValue(Folds.leftOutBefore((NodeInfo) point[0].head())),
                SequenceType.SINGLE_NODE);
        define(saxon, "count-entries", SequenceType.SINGLE_INTEGER, RuleFunctions::countEntries,
                SequenceType.SINGLE_NODE, SequenceType.STRING_SEQUENCE);
        define(saxon, "entry-weight", SequenceType.SINGLE_INTEGER,
                entry -> Int64Value.makeIntegerValue(fold(entry).weight(index(entry))),
                SequenceType.SINGLE_NODE, SequenceType.SINGLE_INTEGER);
        define(saxon, "entry-position", SequenceType.SINGLE_INTEGER, entry -> {
            int index = index(entry);
            return Int64Value.makeIntegerValue((long) index + fold(entry).leftOutBefore(index));
        }, SequenceType.SINGLE_NODE, SequenceType.SINGLE_INTEGER);
    }

    private static Sequence count(Sequence[] arguments) {
        long count = 0;
        SequenceIterator nodes = arguments[0].iterate();
        for (Item node = nodes.next(); node != null; node = nodes.next()) {
            count += Folds.weight((NodeInfo) node);
        }
        return Int64Value.makeIntegerValue(count);
    }

    private static Sequence countEntries(Sequence[] arguments) throws XPathException {
        NodeInfo list = (NodeInfo) arguments[0].head();
        if (!Folds.isFolded(list)) {
            return Int64Value.makeIntegerValue(SequenceTool.getLength(arguments[1]));
        }
        Set<String> texts = new HashSet<>();
        arguments[1].materialize().asIterable().forEach(text -> texts.add(text.getStringValue()));
        Fold fold = Folds.entriesOf(list);
        StringTokenizer entries = new StringTokenizer(list.getStringValue(), " \t\r\n");
        long count = 0;
        for (int index = 1; entries.hasMoreTokens(); index++) {
            count += texts.contains(entries.nextToken()) ? fold.weight(index) : 0;
        }
        return Int64Value.makeIntegerValue(count);
    }

    private static Fold fold(Sequence[] entry) throws XPathException {
        return Folds.entriesOf((NodeInfo) entry[0].head());
    }

    private static int index(Sequence[] entry) throws XPathException {
        return (int) ((IntegerValue) entry[1].head()).longValue();
    }

    private static void define(Configuration saxon, String name, SequenceType result, Body body,
            SequenceType... parameters) {
        saxon.registerExtensionFunction(new ExtensionFunctionDefinition() {
            @Override
            public StructuredQName getFunctionQName() {
                return new StructuredQName("f", Saxon.INTERNAL, name);
            }

            @Override
            public SequenceType[] getArgumentTypes() {
                return parameters;
            }

            @Override
            public SequenceType getResultType(SequenceType[] suppliedArgumentTypes) {
                return result;
            }

            @Override
            public boolean trustResultType() {
                return true;
            }

            @Override
            public ExtensionFunctionCall makeCallExpression() {
                return new ExtensionFunctionCall() {
                    @Override
                    public Sequence call(XPathContext context, Sequence[] arguments) throws XPathException {
                        return body.apply(arguments);
                    }
                };
            }
        });
    }
}
