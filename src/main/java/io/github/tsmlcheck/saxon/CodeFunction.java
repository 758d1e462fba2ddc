package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.Limits;
import java.util.Arrays;
import java.util.List;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.SequenceType;

/**
 * A function of strings alone. Rules call these once for each point of a series, so the answers are remembered. An
 * empty argument gives false from a test, and the empty sequence from any other function.
 */
abstract class CodeFunction extends UnitFunction {
    private final BoundedCache<List<String>, GroundedValue> answers = new BoundedCache<>(this::answer);
    private final boolean test;

    CodeFunction(String name, SequenceType resultType, int arity) {
        super(name, resultType, optionalStrings(arity));
        this.test = resultType.equals(SequenceType.SINGLE_BOOLEAN);
    }

    abstract GroundedValue answer(List<String> arguments);

    @Override
    final Sequence evaluate(Sequence[] arguments) throws XPathException {
        String[] strings = new String[arguments.length];
        boolean worthKeeping = true;
        for (int i = 0; i < strings.length; i++) {
            String string = Values.string(arguments[i]);
            if (string == null) {
                return test ? BooleanValue.FALSE : Values.EMPTY;
            }
            strings[i] = string;
            worthKeeping &= string.length() <= Limits.MAX_LENGTH;
        }
        return worthKeeping ? answers.get(List.of(strings)) : answer(List.of(strings));
    }

    private static SequenceType[] optionalStrings(int count) {
        SequenceType[] types = new SequenceType[count];
        Arrays.fill(types, SequenceType.OPTIONAL_STRING);
        return types;
    }
}
