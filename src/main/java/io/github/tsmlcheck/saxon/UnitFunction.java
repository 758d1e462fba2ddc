package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.UnitException;
import java.util.Locale;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.SequenceType;

/** What all the functions share: a signature, and the passage from a {@link UnitException} to an XPath error. */
abstract class UnitFunction extends ExtensionFunctionDefinition {
    private static final String NAMESPACE_BASE = "urn:tsmlcheck:";

    private final StructuredQName name;
    private final SequenceType resultType;
    private final SequenceType[] argumentTypes;

    /** The name has the prefix {@code ucum} or {@code unit}. */
    UnitFunction(String name, SequenceType resultType, SequenceType... argumentTypes) {
        String prefix = name.substring(0, name.indexOf(':'));
        this.name = new StructuredQName(prefix, NAMESPACE_BASE.concat(prefix), name.substring(prefix.length() + 1));
        this.resultType = resultType;
        this.argumentTypes = argumentTypes;
    }

    abstract Sequence evaluate(Sequence[] arguments) throws XPathException;

    @Override
    public final StructuredQName getFunctionQName() {
        return name;
    }

    @Override
    public final SequenceType[] getArgumentTypes() {
        return argumentTypes.clone();
    }

    @Override
    public final SequenceType getResultType(SequenceType[] suppliedArgumentTypes) {
        return resultType;
    }

    @Override
    public final boolean trustResultType() {
        return true;
    }

    @Override
    public final ExtensionFunctionCall makeCallExpression() {
        return new ExtensionFunctionCall() {
            @Override
            public Sequence call(XPathContext context, Sequence[] arguments) throws XPathException {
                try {
                    return evaluate(arguments);
                } catch (UnitException e) {
                    throw error(e.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                            String.valueOf(e.getMessage()));
                }
            }
        };
    }

    /** An error whose code is in the function's own namespace. */
    private XPathException error(String code, String message) {
        XPathException error = new XPathException(message);
        error.setErrorCodeQName(new StructuredQName(name.getPrefix(), name.getURI(), code));
        return error;
    }
}
