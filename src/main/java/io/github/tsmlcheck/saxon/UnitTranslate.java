package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.syntax.Translator;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/** {@code unit:translate}: a string in another syntax, UCUM among them. */
public final class UnitTranslate extends CodeFunction {
    public UnitTranslate() {
        super("unit:translate", SequenceType.OPTIONAL_STRING, 3);
    }

    @Override
    GroundedValue answer(List<String> arguments) {
        return new StringValue(Translator.translate(arguments.get(0), arguments.get(1), arguments.get(2)));
    }
}
