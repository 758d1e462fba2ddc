package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code ucum:display-name}: a valid code in plain words. */
public final class UcumDisplayName extends CodeFunction {
    public UcumDisplayName() {
        super("ucum:display-name", SequenceType.OPTIONAL_STRING, 1);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        String code = arguments.get(0);
        return Ucum.isValid(code) ? new StringValue(Ucum.parse(code).displayName()) : Values.EMPTY;
    }
}
