package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:problem}: what is wrong with a code, if anything. */
public final class UcumProblem extends CodeFunction {
    public UcumProblem() {
        super("ucum:problem", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        try {
            Ucum.parse(arguments.get(0));
            return Values.EMPTY;
        } catch (UnitException e) {
            return new StringValue(e.getMessage());
        }
    }
}
