package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:problem}: what is wrong with a code, if anything. */
public final class UcumProblem extends CodeFunction {
    public UcumProblem() {
        super("ucum:problem", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return Values.strings(UnitAdvisor.problem(arguments.get(0)).stream().toList());
    }
}
