package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:units-of}: the units of a kind of quantity, which must be known. */
public final class UcumUnitsOf extends CodeFunction {
    public UcumUnitsOf() {
        super("ucum:units-of", SequenceType.STRING_SEQUENCE, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return Values.strings(Ucum.unitsOf(arguments.get(0)).stream().map(Unit::code).toList());
    }
}
