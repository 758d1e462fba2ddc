package io.github.tsmlcheck.saxon.times;

import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.DateTimeValue;
import net.sf.saxon.value.SequenceType;
import org.jspecify.annotations.Nullable;

/** A function of the rules that takes a text, and says something of the time that it is. */
abstract class TimeFunction extends ExtensionFunctionDefinition {
    private final String name;
    private final SequenceType result;

    TimeFunction(String name, SequenceType result) {
        this.name = name;
        this.result = result;
    }

    /** The time is null if the text is none. */
    abstract Sequence apply(@Nullable DateTimeValue time);

    @Override
    public StructuredQName getFunctionQName() {
        return new StructuredQName("f", "urn:tsmlcheck:internal", name);
    }

    @Override
    public SequenceType[] getArgumentTypes() {
        return new SequenceType[] {SequenceType.OPTIONAL_ITEM};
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
                Item text = arguments[0].head();
                return apply(text == null ? null : DateTimes.parse(text.getStringValue()));
            }
        };
    }
}
