package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmValue;

/**
 * How the values that a point stands for are to be converted.
 *
 * @param gaps the numbers that no value may become
 * @param function the stylesheet's own, from the text of a number to the new one; to nothing if it is out of range
 */
record Conversion(String from, String to, List<Double> gaps, XdmFunctionItem function) {

    /** Converts numbers. Readings come again and again, so it remembers many. */
    static final class Memory {
        private static final int MOST = 200_000;

        private final Map<List<String>, Known> byUnits = new HashMap<>();
        private int size;

        private record Known(Converter converter, Map<String, String> numbers) {
        }

        /** Throws NeedsEveryPointException for a number that the stylesheet would refuse. */
        String convert(Conversion conversion, String number) {
            Known known = byUnits.computeIfAbsent(List.of(conversion.from, conversion.to), units ->
                    new Known(Ucum.parse(conversion.from).converterTo(Ucum.parse(conversion.to)), new HashMap<>()));
            String converted = known.numbers.get(number);
            if (converted == null) {
                converted = conversion.apply(number, known.converter);
                if (size++ < MOST) {
                    known.numbers.put(number, converted);
                }
            }
            if (!conversion.gaps.isEmpty() && conversion.gaps.contains(Double.parseDouble(converted) + 0)) {
                throw new NeedsEveryPointException();
            }
            return converted;
        }
    }

    private String apply(String number, Converter converter) {
        try {
            String quick = ShortNumbers.convert(number, converter);
            if (quick != null) {
                return quick;
            }
            XdmValue converted = function.call(Saxon.PROCESSOR, new XdmAtomicValue(number));
            if (converted.size() == 0) {
                throw new NeedsEveryPointException();
            }
            return converted.itemAt(0).getStringValue();
        } catch (SaxonApiException | UnitException | NumberFormatException e) {
            throw new NeedsEveryPointException();
        }
    }
}
