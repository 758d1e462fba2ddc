package io.github.tsmlcheck.internal.engine;

import net.sf.saxon.Configuration;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.ma.map.DictionaryMap;
import net.sf.saxon.ma.map.MapType;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.DateTimeValue;
import net.sf.saxon.value.SequenceExtent;
import net.sf.saxon.value.SequenceType;
import org.jspecify.annotations.Nullable;

/**
 * Quick stand-ins for the XSLT functions that run on every point. Saxon prefers each to the function of the same name
 * in {@code shortcuts.xsl}, which says what it must do. They change no finding.
 */
final class Shortcuts {
    private interface Body {
        Sequence apply(Sequence argument) throws XPathException;
    }

    private Shortcuts() {
    }

    static void register(Configuration saxon) {
        define(saxon, "date-time", SequenceType.OPTIONAL_ITEM, SequenceType.OPTIONAL_DATE_TIME,
                text -> SequenceTool.itemOrEmpty(dateTime(text)));
        define(saxon, "is-zoned", SequenceType.OPTIONAL_ITEM, SequenceType.SINGLE_BOOLEAN, text -> {
            DateTimeValue time = dateTime(text);
            return BooleanValue.get(time != null && time.hasTimezone());
        });
        define(saxon, "entries", SequenceType.SINGLE_NODE, SequenceType.STRING_SEQUENCE,
                list -> SequenceTool.toLazySequence(ListEntries.of((NodeInfo) list.head())));
        define(saxon, "abridged-times", SequenceType.STRING_SEQUENCE, MapType.SINGLE_MAP_ITEM, times -> {
            TimeRuns runs = TimeRuns.cutAll(times.iterate());
            DictionaryMap abridged = new DictionaryMap();
            abridged.initialPut("entries", SequenceExtent.makeSequenceExtent(runs.kept()));
            abridged.initialPut("positions", SequenceExtent.makeSequenceExtent(runs.positions()));
            return abridged;
        });
        define(saxon, "times-to-compare", SequenceType.NODE_SEQUENCE, SequenceType.NODE_SEQUENCE,
                times -> SequenceExtent.makeSequenceExtent(TimeRuns.cutOrderly(times.iterate()).kept()));
    }

    private static @Nullable DateTimeValue dateTime(Sequence argument) throws XPathException {
        Item text = argument.head();
        return text == null ? null : DateTimes.parse(text.getStringValue());
    }

    private static void define(Configuration saxon, String name, SequenceType argument, SequenceType result,
            Body body) {
        saxon.registerExtensionFunction(new ExtensionFunctionDefinition() {
            @Override
            public StructuredQName getFunctionQName() {
                return new StructuredQName("f", Saxon.INTERNAL, name);
            }

            @Override
            public SequenceType[] getArgumentTypes() {
                return new SequenceType[] {argument};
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
                        return body.apply(arguments[0]);
                    }
                };
            }
        });
    }
}
