package io.github.tsmlcheck.unit.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions that some syntax knows. {@link #LOG} is to base ten. */
public enum KnownFunction {
    LOG, LN, EXP, SQRT, SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH;

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isKnownIn(Syntax syntax) {
        return switch (syntax) {
            case VOUNITS, FITS -> this == LOG || this == LN || this == EXP || this == SQRT;
            case OGIP -> true;
            case CDS -> this == LOG;
        };
    }

    static Optional<KnownFunction> of(String symbol) {
        return Arrays.stream(values()).filter(function -> function.symbol().equals(symbol)).findFirst();
    }
}
