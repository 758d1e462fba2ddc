package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:is-arbitrary}: whether a valid code holds a unit that a procedure defines. */
public final class UcumIsArbitrary extends CodeFunction {
    public UcumIsArbitrary() {
        super("ucum:is-arbitrary", SequenceType.SINGLE_BOOLEAN, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return BooleanValue.get(Ucum.isValid(code) && Ucum.parse(code).isArbitrary());
    }
}
