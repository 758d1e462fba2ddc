package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:canonical}: the base units of a valid code. */
public final class UcumCanonical extends CodeFunction {
    public UcumCanonical() {
        super("ucum:canonical", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return Ucum.isValid(code) ? new StringValue(Ucum.parse(code).canonical().code()) : Values.EMPTY;
    }
}
