package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code ucum:sure-replacement}: the one replacement that cannot alter the meaning. */
public final class UcumSureReplacement extends CodeFunction {
    public UcumSureReplacement() {
        super("ucum:sure-replacement", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return Values.optional(UnitAdvisor.sureReplacement(arguments.get(0)));
    }
}
