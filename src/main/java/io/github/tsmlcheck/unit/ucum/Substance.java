package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What it takes to convert between mass, moles and equivalents: a molar mass, a charge or both. Immutable. */
public final class Substance {
    private final @Nullable Rational molarMass;
    private final @Nullable Rational valence;

    private Substance(@Nullable Rational molarMass, @Nullable Rational valence) {
        this.molarMass = molarMass;
        this.valence = valence;
    }

    public static Substance ofMolarMass(BigDecimal gramsPerMole) {
        if (gramsPerMole.signum() <= 0) {
            throw new UnitException(Kind.UNDEFINED_VALUE, "a molar mass must be above zero");
        }
        return new Substance(Rational.of(gramsPerMole), null);
    }

    /** A substance with so many equivalents to the mole. The sign does not matter. */
    public static Substance ofCharge(int charge) {
        return new Substance(null, null).withCharge(charge);
    }

    public Substance withCharge(int charge) {
        if (charge == 0) {
            throw new UnitException(Kind.UNDEFINED_VALUE, "a substance without charge has no equivalents");
        }
        return new Substance(molarMass, Rational.of(charge).abs());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Substance that && Objects.equals(molarMass, that.molarMass)
                && Objects.equals(valence, that.valence);
    }

    @Override
    public int hashCode() {
        return Objects.hash(molarMass, valence);
    }

    boolean hasCharge() {
        return valence != null;
    }

    /** The meaning that a unit has when its moles and equivalents are of this substance. */
    Meaning apply(Meaning unit) {
        Meaning result = unit;
        if (valence != null) {
            result = result.times(valence.pow(-power(unit, Meaning.EQUIVALENT)));
        }
        if (molarMass != null) {
            Rational gramsPerEntity = molarMass.divide(Ucum.parse(Meaning.MOLE).factor());
            result = result.times(Meaning.of(Dimension.of("g")).times(gramsPerEntity), power(unit, Meaning.MOLE));
        }
        return result;
    }

    static int power(Meaning unit, String number) {
        return unit.numbers().exponent(number).numerator().intValueExact();
    }
}
