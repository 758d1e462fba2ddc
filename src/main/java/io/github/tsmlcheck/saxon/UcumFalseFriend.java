package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.advice.Suggestion;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:false-friend}: what was probably meant by a false friend. */
public final class UcumFalseFriend extends CodeFunction {
    public UcumFalseFriend() {
        super("ucum:false-friend", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return Values.strings(UnitAdvisor.probablyMeant(arguments.get(0)).stream().map(Suggestion::code).toList());
    }
}
