package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:print-symbol}: a valid code in symbols for print. */
public final class UcumPrintSymbol extends CodeFunction {
    public UcumPrintSymbol() {
        super("ucum:print-symbol", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return Ucum.isValid(code) ? new StringValue(Ucum.parse(code).printSymbol()) : Values.EMPTY;
    }
}
