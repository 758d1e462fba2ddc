package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:divide}: the code of the quotient of two units. */
public final class UcumDivide extends CodeFunction {
    public UcumDivide() {
        super("ucum:divide", SequenceType.OPTIONAL_STRING, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return new StringValue(Ucum.parse(arguments.get(0)).divide(Ucum.parse(arguments.get(1))).code());
    }
}
