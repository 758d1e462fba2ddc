package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:properties}: the kinds of quantity that have the dimension of a valid code. */
public final class UcumProperties extends CodeFunction {
    public UcumProperties() {
        super("ucum:properties", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return Ucum.isValid(code) ? Values.strings(Ucum.parse(code).properties()) : Values.EMPTY;
    }
}
