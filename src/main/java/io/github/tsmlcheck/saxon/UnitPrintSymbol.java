package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.syntax.UnitExpression;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;

/** {@code unit:print-symbol}: a valid string in symbols for print. */
public final class UnitPrintSymbol extends CodeFunction {
    public UnitPrintSymbol() {
        super("unit:print-symbol", SequenceType.OPTIONAL_STRING, 2);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        Attempt attempt = Attempt.of(arguments);
        return Values.optional(attempt.expression().map(UnitExpression::toDisplayString));
    }
}
