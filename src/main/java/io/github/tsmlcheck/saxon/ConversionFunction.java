package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Substance;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BigDecimalValue;
import net.sf.saxon.value.DecimalValue;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceType;
import org.jspecify.annotations.Nullable;

/** A function of a value and two codes. A decimal or an integer gives a decimal, and any other number a double. */
abstract class ConversionFunction extends UnitFunction {
    private record Conversion(String from, String to, @Nullable Substance substance) {
        Converter converter() {
            Unit source = Ucum.parse(from);
            Unit target = Ucum.parse(to);
            return substance == null ? source.converterTo(target) : source.converterTo(target, substance);
        }
    }

    private final BoundedCache<Conversion, Converter> converters = new BoundedCache<>(Conversion::converter);

    ConversionFunction(String name, SequenceType... furtherArguments) {
        super(name, SequenceType.OPTIONAL_NUMERIC, argumentTypes(furtherArguments));
    }

    private static SequenceType[] argumentTypes(SequenceType[] further) {
        List<SequenceType> types = new ArrayList<>(
                List.of(SequenceType.OPTIONAL_NUMERIC, SequenceType.OPTIONAL_STRING, SequenceType.OPTIONAL_STRING));
        types.addAll(List.of(further));
        return types.toArray(new SequenceType[0]);
    }

    BigDecimal apply(Converter converter, BigDecimal value) {
        return converter.convert(value);
    }

    double apply(Converter converter, double value) {
        return converter.convert(value);
    }

    @Nullable Substance substance(Sequence[] arguments) throws XPathException {
        return null;
    }

    @Override
    final Sequence evaluate(Sequence[] arguments) throws XPathException {
        Item value = arguments[0].head();
        String from = Values.string(arguments[1]);
        String to = Values.string(arguments[2]);
        if (!(value instanceof NumericValue number) || from == null || to == null) {
            return Values.EMPTY;
        }
        Converter converter = converters.get(new Conversion(from, to, substance(arguments)));
        return number instanceof DecimalValue
                ? new BigDecimalValue(apply(converter, number.getDecimalValue()))
                : new DoubleValue(apply(converter, number.getDoubleValue()));
    }
}
