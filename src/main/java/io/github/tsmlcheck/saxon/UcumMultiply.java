package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:multiply}: the code of the product of two units. */
public final class UcumMultiply extends CodeFunction {
    public UcumMultiply() {
        super("ucum:multiply", SequenceType.OPTIONAL_STRING, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return new StringValue(Ucum.parse(arguments.get(0)).multiply(Ucum.parse(arguments.get(1))).code());
    }
}
