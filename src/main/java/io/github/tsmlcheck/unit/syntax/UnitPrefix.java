package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Rational;

/** The SI and the binary prefixes. */
public enum UnitPrefix {
    // A word is split at the first that fits, so those of two letters come first.
    KIBI("Ki", 2, 10), MEBI("Mi", 2, 20), GIBI("Gi", 2, 30), TEBI("Ti", 2, 40), PEBI("Pi", 2, 50), EXBI("Ei", 2, 60),
    ZEBI("Zi", 2, 70), YOBI("Yi", 2, 80),
    DECA("da", 10, 1), HECTO("h", 10, 2), KILO("k", 10, 3), MEGA("M", 10, 6), GIGA("G", 10, 9), TERA("T", 10, 12),
    PETA("P", 10, 15), EXA("E", 10, 18), ZETTA("Z", 10, 21), YOTTA("Y", 10, 24), RONNA("R", 10, 27),
    QUETTA("Q", 10, 30),
    DECI("d", 10, -1), CENTI("c", 10, -2), MILLI("m", 10, -3), MICRO("u", 10, -6), NANO("n", 10, -9),
    PICO("p", 10, -12), FEMTO("f", 10, -15), ATTO("a", 10, -18), ZEPTO("z", 10, -21), YOCTO("y", 10, -24),
    RONTO("r", 10, -27), QUECTO("q", 10, -30);

    private final String symbol;
    private final int base;
    private final int power;

    UnitPrefix(String symbol, int base, int power) {
        this.symbol = symbol;
        this.base = base;
        this.power = power;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isBinary() {
        return base == 2;
    }

    /** The power of ten, or of two for a binary prefix. */
    public int power() {
        return power;
    }

    public Rational factor() {
        return Rational.of(base).pow(power);
    }
}
