package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.advice.Suggestion;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:suggest}: replacements for an invalid code, best first. */
public final class UcumSuggest extends CodeFunction {
    public UcumSuggest() {
        super("ucum:suggest", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return Values.strings(UnitAdvisor.suggest(arguments.get(0)).stream().map(Suggestion::code).toList());
    }
}
