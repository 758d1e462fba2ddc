package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:is-equivalent}: whether two codes are valid and mean the same. */
public final class UcumIsEquivalent extends CodeFunction {
    public UcumIsEquivalent() {
        super("ucum:is-equivalent", SequenceType.SINGLE_BOOLEAN, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return BooleanValue.get(arguments.stream().allMatch(Ucum::isValid)
                && Ucum.parse(arguments.get(0)).isEquivalentTo(Ucum.parse(arguments.get(1))));
    }
}
