package io.github.tsmlcheck.saxon;

import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code unit:is-valid}: whether a string keeps to the grammar of a syntax. */
public final class UnitIsValid extends CodeFunction {
    public UnitIsValid() {
        super("unit:is-valid", SequenceType.SINGLE_BOOLEAN, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        Attempt attempt = Attempt.of(arguments);
        return BooleanValue.get(attempt.expression().isPresent());
    }
}
