package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:search}: the codes that a name, a synonym or a property could stand for. */
public final class UcumSearch extends CodeFunction {
    public UcumSearch() {
        super("ucum:search", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return Values.strings(UnitAdvisor.search(arguments.get(0)).stream().map(Unit::code).toList());
    }
}
