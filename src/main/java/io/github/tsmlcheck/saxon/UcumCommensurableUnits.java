package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:commensurable-units}: the units of the tables, and the usual ones, to which a valid code converts. */
public final class UcumCommensurableUnits extends CodeFunction {
    public UcumCommensurableUnits() {
        super("ucum:commensurable-units", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return Ucum.isValid(code)
                ? Values.strings(Ucum.parse(code).commensurableUnits().stream().map(Unit::code).toList())
                : Values.EMPTY;
    }
}
