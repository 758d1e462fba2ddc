package io.github.tsmlcheck.internal.units;

/** Says in a sentence why a question about units has no answer. */
public final class UnitRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean usage;

    private UnitRefusal(String message, boolean usage) {
        super(message);
        this.usage = usage;
    }

    static UnitRefusal ofUnit(String message) {
        return new UnitRefusal(message, false);
    }

    static UnitRefusal ofUsage(String message) {
        return new UnitRefusal(message, true);
    }

    /** Whether the question was put wrongly, as against its units being at fault. */
    public boolean isUsage() {
        return usage;
    }
}
