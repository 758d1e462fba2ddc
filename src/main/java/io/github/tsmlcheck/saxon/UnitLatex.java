package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.syntax.UnitExpression;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code unit:latex}: a valid string for the math mode of LaTeX. */
public final class UnitLatex extends CodeFunction {
    public UnitLatex() {
        super("unit:latex", SequenceType.OPTIONAL_STRING, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        Attempt attempt = Attempt.of(arguments);
        return Values.optional(attempt.expression().map(UnitExpression::toLatex));
    }
}
