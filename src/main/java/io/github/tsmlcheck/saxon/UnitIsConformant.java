package io.github.tsmlcheck.saxon;

import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code unit:is-conformant}: whether a string is valid, with recommended units and allowed prefixes alone. */
public final class UnitIsConformant extends CodeFunction {
    public UnitIsConformant() {
        super("unit:is-conformant", SequenceType.SINGLE_BOOLEAN, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        Attempt attempt = Attempt.of(arguments);
        return BooleanValue.get(attempt.problems().isEmpty());
    }
}
