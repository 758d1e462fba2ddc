package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.rewrite.verify.Numbers;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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

    /** Readings come again and again, so this remembers short ones, each packed in a long beside its result. */
    static final class Memory {
        private static final int SLOT_BITS = 19;
        private static final String SYMBOLS = " 0123456789.-+";
        private static final int SYMBOL_BITS = 4;
        private static final long TOO_LONG = 0;

        private final Map<List<String>, long[]> byUnits = new HashMap<>();

        /** The result throws NeedsEveryPointException for a number that the stylesheet would refuse. */
        UnaryOperator<String> of(Conversion conversion) {
            Converter converter = Ucum.parse(conversion.from).converterTo(Ucum.parse(conversion.to));
            long[] known =
                    byUnits.computeIfAbsent(List.of(conversion.from, conversion.to), units -> new long[2 << SLOT_BITS]);
            return number -> {
                long key = pack(number);
                int slot = 2 * (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
                boolean isKnown = key != TOO_LONG && known[slot] == key && known[slot + 1] != TOO_LONG;
                String converted = isKnown ? unpack(known[slot + 1]) : conversion.apply(number, converter);
                if (!isKnown) {
                    known[slot] = key;
                    known[slot + 1] = pack(converted);
                }
                if (!conversion.gaps.isEmpty() && conversion.gaps.contains(Numbers.parse(converted))) {
                    throw new NeedsEveryPointException();
                }
                return converted;
            };
        }

        private static long pack(String number) {
            long packed = 0;
            for (int i = number.length() - 1; i >= 0; i--) {
                char next = number.charAt(i);
                int symbol = next >= '0' && next <= '9' ? next - '0' + 1 : SYMBOLS.indexOf(next);
                if (symbol <= 0 || i >= Long.SIZE / SYMBOL_BITS) {
                    return TOO_LONG;
                }
                packed = (packed << SYMBOL_BITS) | symbol;
            }
            return packed;
        }

        private static String unpack(long packed) {
            StringBuilder number = new StringBuilder();
            for (long rest = packed; rest != 0; rest >>>= SYMBOL_BITS) {
                number.append(SYMBOLS.charAt((int) rest & ((1 << SYMBOL_BITS) - 1)));
            }
            return number.toString();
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
