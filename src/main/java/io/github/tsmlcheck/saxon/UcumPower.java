package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:power}: the code of a unit raised to a whole power. */
public final class UcumPower extends UnitFunction {
    public UcumPower() {
        super("ucum:power", SequenceType.OPTIONAL_STRING, SequenceType.OPTIONAL_STRING, SequenceType.OPTIONAL_INTEGER);
    }

    @Override
    Sequence evaluate(Sequence[] arguments) throws XPathException {
        String code = Values.string(arguments[0]);
        return code != null && arguments[1].head() instanceof NumericValue exponent
                ? new StringValue(Ucum.parse(code).pow(Values.integer(exponent)).code()) : Values.EMPTY;
    }
}
