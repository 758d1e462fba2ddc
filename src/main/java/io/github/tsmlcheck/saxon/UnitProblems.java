package io.github.tsmlcheck.saxon;

import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code unit:problems}: why a string is not valid, or not conformant. */
public final class UnitProblems extends CodeFunction {
    public UnitProblems() {
        super("unit:problems", SequenceType.STRING_SEQUENCE, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        Attempt attempt = Attempt.of(arguments);
        return Values.strings(attempt.problems());
    }
}
