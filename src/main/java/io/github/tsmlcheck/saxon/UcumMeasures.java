package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:measures}: whether a valid code has the dimension of a named property. */
public final class UcumMeasures extends CodeFunction {
    public UcumMeasures() {
        super("ucum:measures", SequenceType.SINGLE_BOOLEAN, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return BooleanValue.get(Ucum.isValid(code) && Ucum.parse(code).measures(arguments.get(1)));
    }
}
