package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:is-commensurable}: whether two codes are valid and convert to each other. */
public final class UcumIsCommensurable extends CodeFunction {
    public UcumIsCommensurable() {
        super("ucum:is-commensurable", SequenceType.SINGLE_BOOLEAN, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return BooleanValue.get(arguments.stream().allMatch(Ucum::isValid)
                && Ucum.parse(arguments.get(0)).isCommensurableWith(Ucum.parse(arguments.get(1))));
    }
}
