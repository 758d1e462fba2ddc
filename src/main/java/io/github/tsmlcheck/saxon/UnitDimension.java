package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.syntax.UnitExpression;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code unit:dimension}: the dimension of a valid string of known units. */
public final class UnitDimension extends CodeFunction {
    public UnitDimension() {
        super("unit:dimension", SequenceType.OPTIONAL_STRING, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        Attempt attempt = Attempt.of(arguments);
        return Values.optional(attempt.expression().flatMap(UnitExpression::dimension).map(Dimension::toString));
    }
}
