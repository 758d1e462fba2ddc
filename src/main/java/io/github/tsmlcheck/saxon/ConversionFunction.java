package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.math.BigDecimal;
import java.util.List;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BigDecimalValue;
import net.sf.saxon.value.DecimalValue;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceType;

/** A function of a value and two codes. A decimal or an integer gives a decimal, and any other number a double. */
abstract class ConversionFunction extends UnitFunction {
    private final BoundedCache<List<String>, Converter> converters =
            new BoundedCache<>(codes -> Ucum.parse(codes.get(0)).converterTo(Ucum.parse(codes.get(1))));

    ConversionFunction(String name) {
        super(name, SequenceType.OPTIONAL_NUMERIC,
                SequenceType.OPTIONAL_NUMERIC, SequenceType.OPTIONAL_STRING, SequenceType.OPTIONAL_STRING);
    }

    abstract BigDecimal apply(Converter converter, BigDecimal value);

    abstract double apply(Converter converter, double value);

    @Override
    final Sequence evaluate(Sequence[] arguments) throws XPathException {
        Item value = arguments[0].head();
        String from = Values.string(arguments[1]);
        String to = Values.string(arguments[2]);
        if (!(value instanceof NumericValue number) || from == null || to == null) {
            return Values.EMPTY;
        }
        Converter converter = converters.get(List.of(from, to));
        return number instanceof DecimalValue
                ? new BigDecimalValue(apply(converter, number.getDecimalValue()))
                : new DoubleValue(apply(converter, number.getDoubleValue()));
    }
}
