package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:read}: the code of a unit that is given in names or symbols. */
public final class UcumRead extends CodeFunction {
    public UcumRead() {
        super("ucum:read", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return new StringValue(UnitAdvisor.read(arguments.get(0)).code());
    }
}
