package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:from-case-insensitive}: the ordinary code for a case-insensitive one. */
public final class UcumFromCaseInsensitive extends CodeFunction {
    public UcumFromCaseInsensitive() {
        super("ucum:from-case-insensitive", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return new StringValue(Ucum.parseCaseInsensitive(arguments.get(0)).code());
    }
}
