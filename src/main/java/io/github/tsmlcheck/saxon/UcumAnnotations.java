package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:annotations}: the texts in curly braces of a valid code. */
public final class UcumAnnotations extends CodeFunction {
    public UcumAnnotations() {
        super("ucum:annotations", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return Ucum.isValid(code) ? Values.strings(Ucum.parse(code).annotations()) : Values.EMPTY;
    }
}
