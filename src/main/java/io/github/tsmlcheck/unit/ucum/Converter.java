package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts any number of values from one unit to another. Immutable; made by {@link Unit#converterTo}. */
public final class Converter {
    /** The precision of what is not exact, unless the caller chooses: 34 digits. */
    public static final MathContext DEFAULT_PRECISION = MathContext.DECIMAL128;

    private static final int GUARD_DIGITS = 20;
    private static final int MAX_PRECISION = 1000;

    private final Meaning source;
    private final Meaning target;
    /** The proper target units in one proper source unit. */
    private final LinearMap ratio;
    /** The whole conversion, unless it goes through a curve. */
    private final @Nullable LinearMap line;
    private final double sourceStep;
    private final double targetStep;
    private final boolean exact;
    private final boolean ofSubstance;

    private Converter(Meaning source, Meaning target, boolean ofSubstance) {
        this.ofSubstance = ofSubstance;
        this.source = source;
        this.target = target;
        Rational proper = source.factor().divide(target.factor());
        this.ratio = new LinearMap(proper, Rational.ZERO);
        this.line = line(source, target, ratio);
        this.sourceStep = line == null ? source.step().doubleValue() : 1;
        this.targetStep = line == null ? target.step().doubleValue() : 1;
        this.exact = line != null && Substance.power(source, Meaning.PI) == Substance.power(target, Meaning.PI);
    }

    static Converter between(Unit from, Unit to, @Nullable Substance substance) {
        Meaning source = substance == null ? from.meaning() : substance.apply(from.meaning());
        Meaning target = substance == null ? to.meaning() : substance.apply(to.meaning());
        if (!source.dimension().equals(target.dimension())) {
            throw new UnitException(Kind.INCOMMENSURABLE, "cannot convert " + describe(from, source) + " to "
                    + describe(to, target) + (substance == null && needsMolarMass(source, target)
                            ? " without a molar mass" : ""));
        }
        if (substance != null && !substance.hasCharge() && needsCharge(source, target)) {
            throw new UnitException(Kind.INCOMMENSURABLE,
                    "cannot convert \"" + from + "\" to \"" + to + "\" without the charge of the substance");
        }
        return new Converter(source, target, substance != null);
    }

    private static boolean needsCharge(Meaning source, Meaning target) {
        return Substance.power(source, Meaning.EQUIVALENT) != Substance.power(target, Meaning.EQUIVALENT);
    }

    private static String describe(Unit unit, Meaning meaning) {
        return '"' + unit.code() + "\" (dimension " + meaning.dimension() + ')';
    }

    private static boolean needsMolarMass(Meaning source, Meaning target) {
        Substance any = Substance.ofMolarMass(BigDecimal.ONE);
        return any.apply(source).dimension().equals(any.apply(target).dimension());
    }

    private static @Nullable LinearMap line(Meaning source, Meaning target, LinearMap ratio) {
        if (source.isRatio() && target.isRatio()) {
            return ratio;
        }
        Rational steps = source.step().divide(target.step());
        if (source.scale() instanceof Scale.Linear from && target.scale() instanceof Scale.Linear to) {
            Rational shift = from.offset().multiply(ratio.slope()).subtract(to.offset()).divide(target.step());
            return new LinearMap(ratio.slope().multiply(steps), shift);
        }
        boolean sameCurve = source.scale().equals(target.scale()) && ratio.slope().equals(Rational.ONE);
        return sameCurve ? new LinearMap(steps, Rational.ZERO) : null;
    }

    /**
     * What the conversion takes for granted, as a lower-case clause. UCUM defines the equivalent as one mole, which
     * holds only for a charge of 1; a {@link Substance} gives the true one.
     */
    public Optional<String> assumption() {
        return !ofSubstance && needsCharge(source, target)
                ? Optional.of("a charge of 1 is assumed, so that an equivalent is a mole") : Optional.empty();
    }

    /** The exact result if a decimal can hold it, else the result to 34 digits. */
    public BigDecimal convert(BigDecimal value) {
        return convert(value, DEFAULT_PRECISION);
    }

    /** The exact result if a decimal can hold it, else the result to the given precision. */
    public BigDecimal convert(BigDecimal value, MathContext precision) {
        return toDecimal(convert(Rational.of(value), precision), precision);
    }

    /** The result in floating point. NaN stays NaN. */
    public double convert(double value) {
        if (line != null) {
            return line.apply(value);
        }
        return target.scale().fromProper(ratio.apply(source.scale().toProper(value * sourceStep))) / targetStep;
    }

    /**
     * Converts an interval or an uncertainty, to which the offset of a scale does not apply: 0.5 Cel is 0.9 [degF].
     *
     * @throws UnitException of kind {@code SPECIAL_UNIT} if a scale is curved, as a logarithmic one is
     */
    public BigDecimal convertDifference(BigDecimal difference, MathContext precision) {
        return toDecimal(Rational.of(difference).multiply(straightLine().slope()), precision);
    }

    /** As {@link #convertDifference(BigDecimal, MathContext)}, in floating point. */
    public double convertDifference(double difference) {
        return straightLine().applySlope(difference);
    }

    /** Exact, unless the conversion goes through a curve; then it has some digits more than the precision. */
    Rational convert(Rational value, MathContext precision) {
        if (line != null) {
            return line.apply(value);
        }
        if (precision.getPrecision() == 0 || precision.getPrecision() > MAX_PRECISION) {
            throw new UnitException(Kind.LIMIT,
                    "a curved scale takes a precision of 1 to " + MAX_PRECISION + " digits");
        }
        MathContext working = new MathContext(precision.getPrecision() + GUARD_DIGITS);
        Rational proper = ratio.apply(source.scale().toProper(value.multiply(source.step()), working));
        Rational result = target.scale().fromProper(proper, working).divide(target.step());
        // Shedding the doubtful digits first lets 2.999... be 3 under any rounding mode.
        return Rational.of(result.round(new MathContext(precision.getPrecision() + GUARD_DIGITS / 2)));
    }

    /** False if a result depends on π or on a curve. */
    boolean isExact() {
        return exact;
    }

    private BigDecimal toDecimal(Rational result, MathContext precision) {
        return exact ? result.toDecimal(precision) : result.round(precision);
    }

    private LinearMap straightLine() {
        if (line == null || !(source.scale() instanceof Scale.Linear)) {
            throw new UnitException(Kind.SPECIAL_UNIT,
                    "a difference cannot be converted on a logarithmic or other curved scale");
        }
        return line;
    }
}
