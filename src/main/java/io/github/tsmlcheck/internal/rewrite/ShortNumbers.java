package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.unit.ucum.Converter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Gives what {@code repair:new-number} does, only more quickly, for a value of few digits and no exponent. */
final class ShortNumbers {
    /** As {@code $repair:digits}. */
    private static final int DIGITS = 10;
    private static final int MAX_LENGTH = 30;

    private ShortNumbers() {
    }

    /** Null for any other number. */
    static @Nullable String convert(String number, Converter converter) {
        if (number.length() > MAX_LENGTH || number.indexOf('e') >= 0 || number.indexOf('E') >= 0) {
            return null;
        }
        BigDecimal old = new BigDecimal(number);
        if (old.precision() >= DIGITS) {
            return null;
        }
        BigDecimal value = converter.convert(old);
        BigDecimal step = converter.convert(old.add(old.ulp())).subtract(value).abs();
        double lastPlace = step.signum() == 0 ? old.precision() - magnitude(value) : -log10(step);
        int places = Math.max(Math.max(DIGITS - 1 - magnitude(value), (int) Math.ceil(lastPlace) + 1), 0);
        if (value.setScale(places + 2, RoundingMode.DOWN).compareTo(value) != 0) {
            return value.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
        }
        BigDecimal exact = value.stripTrailingZeros();
        boolean padded = old.scale() > 0 && number.endsWith("0");
        return exact.setScale(Math.max(exact.scale(), padded ? (int) Math.round(lastPlace) : exact.scale()))
                .toPlainString();
    }

    private static int magnitude(BigDecimal value) {
        return value.signum() == 0 ? 0 : (int) Math.floor(log10(value.abs()));
    }

    /** Only whole and half steps matter, so the slow way to a double is taken only close to one. */
    private static double log10(BigDecimal size) {
        double rough = Math.log10(size.unscaledValue().doubleValue()) - size.scale();
        return Math.abs(2 * rough - Math.rint(2 * rough)) > 1e-9 && Double.isFinite(rough) ? rough
                : Math.log10(size.doubleValue());
    }
}
