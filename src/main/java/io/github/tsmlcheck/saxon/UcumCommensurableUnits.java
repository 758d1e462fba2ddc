package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:commensurable-units}: the units of the tables to which a valid code converts. */
public final class UcumCommensurableUnits extends CodeFunction {
    public UcumCommensurableUnits() {
        super("ucum:commensurable-units", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return Ucum.isValid(code)
                ? Values.strings(Ucum.parse(code).commensurableAtoms().stream().map(Atom::code).toList())
                : Values.EMPTY;
    }
}
