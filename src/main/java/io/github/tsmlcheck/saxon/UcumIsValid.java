package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:is-valid}: whether a code is UCUM. */
public final class UcumIsValid extends CodeFunction {
    public UcumIsValid() {
        super("ucum:is-valid", SequenceType.SINGLE_BOOLEAN, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return BooleanValue.get(Ucum.isValid(arguments.get(0)));
    }
}
