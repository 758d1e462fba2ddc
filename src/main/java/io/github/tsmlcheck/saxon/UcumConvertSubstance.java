package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Substance;
import java.math.BigDecimal;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceType;
import org.jspecify.annotations.Nullable;

/** {@code ucum:convert-substance}: a value in another unit, given a molar mass, a charge or both. */
public final class UcumConvertSubstance extends ConversionFunction {
    public UcumConvertSubstance() {
        super("ucum:convert-substance", SequenceType.OPTIONAL_NUMERIC, SequenceType.OPTIONAL_INTEGER);
    }

    @Override
    @Nullable Substance substance(Sequence[] arguments) throws XPathException {
        BigDecimal molarMass = arguments[3].head() instanceof NumericValue mass ? Values.decimal(mass) : null;
        Substance substance = molarMass == null ? null : Substance.ofMolarMass(molarMass);
        if (!(arguments[4].head() instanceof NumericValue charge)) {
            return substance;
        }
        return substance == null
                ? Substance.ofCharge(Values.integer(charge)) : substance.withCharge(Values.integer(charge));
    }
}
