package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:is-false-friend}: whether a valid code almost surely means something else. */
public final class UcumIsFalseFriend extends CodeFunction {
    public UcumIsFalseFriend() {
        super("ucum:is-false-friend", SequenceType.SINGLE_BOOLEAN, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return BooleanValue.get(UnitAdvisor.isFalseFriend(arguments.get(0)));
    }
}
