package io.github.tsmlcheck.unit.ucum;

import static io.github.tsmlcheck.unit.ucum.UcumTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConverterTest {
    private static Converter converter(String from, String to) {
        return Ucum.parse(from).converterTo(Ucum.parse(to));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            27    | [fth_us]  | [in_us]   | 1944
            1     | [ft_i]3/s | m3/s      | 0.028316846592
            32    | [degF]    | Cel       | 0
            -40   | Cel       | [degF]    | -40
            80    | [degRe]   | Cel       | 100
            1500  | mCel      | K         | 274.65
            90    | deg       | gon       | 100
            180   | deg       | rad       | 3.141592653589793238462643383279503
            1     | m         | [ft_i]    | 3.28083989501312335958005249343832
            3     | B         | dB        | 30
            30    | dB[W]     | B[kW]     | 0
            60    | dB[mV]    | V         | 1
            20    | Pa        | dB[SPL]   | 120
            7     | [pH]      | nmol/L    | 100
            1024  | 1         | bit_s     | 10
            2     | [hp'_C]   | [hp'_X]   | 4
            100   | %[slope]  | deg       | 45
            -45   | deg       | [p'diop]  | -100
            0.25  | m2/s3     | [m/s2/Hz^(1/2)] | 0.5
            1     | [IU]/mL   | m[iU]/L   | 1000000
            215   | Cel/10    | K         | 294.65
            """)
    void convertsWithoutNoise(BigDecimal value, String from, String to, String expected) {
        assertThat(converter(from, to).convert(value).toPlainString()).isEqualTo(expected);
        assertThat(converter(from, to).convert(value.doubleValue()))
                .isCloseTo(Double.parseDouble(expected), withinPercentage(1e-12));
    }

    /** The expected values are e, ln 10, the square root of 10, pi/4 and 100 tan 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1   | Np       | 1        | 2.7182818284590452353602874713526624977572470937
            1   | B        | Np       | 2.3025850929940456840179914546843642076011014886288
            5   | dB       | 1        | 3.1622776601683793319988935444327185337195551393252
            100 | %[slope] | rad      | 0.78539816339744830961566084581987572104929234984378
            1   | rad      | %[slope] | 155.74077246549022305069748074583601730872507723815
            """)
    void curvesAreRightToTheChosenPrecision(BigDecimal value, String from, String to, String expected) {
        assertThat(converter(from, to).convert(value, new MathContext(50))).isEqualTo(expected);
    }

    @Test
    void precisionAppliesOnlyToWhatIsNotExact() {
        MathContext three = new MathContext(3, RoundingMode.DOWN);
        assertThat(converter("[ft_i]3", "m3").convert(BigDecimal.ONE, three)).isEqualTo("0.028316846592");
        assertThat(converter("m", "[yd_i]").convert(BigDecimal.TEN, three)).isEqualTo("10.9");
        assertThat(converter("1", "B").convert(new BigDecimal(1000), three)).isEqualTo("3");
        assertRefused(Kind.UNDEFINED_VALUE, () -> converter("s", "min").convert(BigDecimal.ONE, MathContext.UNLIMITED));
        assertRefused(Kind.LIMIT, () -> converter("1", "B").convert(BigDecimal.TEN, MathContext.UNLIMITED));
    }

    @ParameterizedTest
    @CsvSource({"L, dm3, true", "mg/L, g/m3, true", "Cel, Cel{air}, true", "10.dB, B, true", "%[slope], [p'diop], true",
        "Cel, K, false", "[degF], [degR], false", "dB, B, false", "B, Np, false", "B, 1, false", "B[W], B[kW], false",
        "Hz, s, false"})
    void equivalentUnitsChangeNoValue(String a, String b, boolean equivalent) {
        assertThat(Ucum.parse(a).isEquivalentTo(Ucum.parse(b))).isEqualTo(equivalent);
    }

    @Test
    void morePairsThanTheCacheHoldsStayApartAcrossThreads() {
        assertThat(IntStream.range(0, 6000).parallel().map(i -> i % 2000 + 1)
                .allMatch(n -> Ucum.convert(BigDecimal.ONE, n + ".m", "m").intValueExact() == n)).isTrue();
    }

    @Test
    void doublesKeepTheirSpecialValues() {
        assertThat(converter("Cel", "[degF]").convert(Double.NaN)).isNaN();
        assertThat(converter("1", "dB").convert(Double.NaN)).isNaN();
        assertThat(converter("Cel", "[degF]").convert(Double.NEGATIVE_INFINITY)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(converter("[ft_i]", "m").convert(1e308)).isCloseTo(3.048e307, withinPercentage(1e-12));
    }

    @Test
    void aDifferenceIgnoresTheOffset() {
        BigDecimal half = new BigDecimal("0.5");
        assertThat(converter("Cel", "K").convertDifference(half, MathContext.DECIMAL64)).isEqualTo("0.5");
        assertThat(converter("Cel", "[degF]").convertDifference(0.5)).isEqualTo(0.9);
        assertRefused(Kind.SPECIAL_UNIT, () -> converter("dB", "B").convertDifference(1));
        assertRefused(Kind.SPECIAL_UNIT, () -> converter("mol/L", "[pH]").convertDifference(1));
    }

    @Test
    void aSubstanceLinksMassMolesAndEquivalents() {
        Substance calcium = Substance.ofMolarMass(new BigDecimal("40.078"));
        Unit mass = Ucum.parse("mg/L");
        Unit moles = Ucum.parse("mmol/L");
        Unit equivalents = Ucum.parse("meq/L");
        assertThat(moles.converterTo(mass, calcium).convert(BigDecimal.ONE)).isEqualTo("40.078");
        assertThat(equivalents.converterTo(mass, calcium.withCharge(2)).convert(BigDecimal.ONE)).isEqualTo("20.039");
        assertThat(moles.converterTo(equivalents, Substance.ofCharge(-2)).convert(BigDecimal.ONE)).isEqualTo("2");
        assertThatThrownBy(() -> mass.converterTo(equivalents, calcium)).hasMessageContaining("without the charge");
        assertThatThrownBy(() -> mass.converterTo(moles)).hasMessageEndingWith("without a molar mass");
        assertRefused(Kind.UNDEFINED_VALUE, () -> Substance.ofCharge(0));
        assertRefused(Kind.UNDEFINED_VALUE, () -> Substance.ofMolarMass(BigDecimal.ZERO));
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertThatThrownBy(() -> converter("m3/s", "mm"))
                .hasMessage("cannot convert \"m3/s\" (dimension m3.s-1) to \"mm\" (dimension m)");
        assertRefused(Kind.INCOMMENSURABLE, () -> converter("[CFU]", "[PFU]"));
        assertRefused(Kind.INCOMMENSURABLE, () -> converter("[CFU]", "1"));
        assertRefused(Kind.UNDEFINED_VALUE, () -> converter("W", "dB[W]").convert(BigDecimal.ZERO));
        assertRefused(Kind.UNDEFINED_VALUE, () -> converter("W", "dB[W]").convert(-1.0));
        assertRefused(Kind.UNDEFINED_VALUE, () -> converter("deg", "%[slope]").convert(new BigDecimal(90)));
        assertRefused(Kind.UNDEFINED_VALUE, () -> converter("m2/s3", "[m/s2/Hz^(1/2)]").convert(new BigDecimal(-1)));
    }

    @Test
    void quantitiesComputeAcrossUnits() {
        Quantity foot = Quantity.of(1, "[ft_i]");
        assertThat(Quantity.of(12, "[in_i]")).isEqualTo(foot).hasSameHashCodeAs(foot).isEqualByComparingTo(foot);
        assertThat(foot).isLessThan(Quantity.of(31, "cm")).isNotEqualTo(Quantity.of(1, "s"));
        assertThat(Quantity.of(1, "m").to("[ft_i]").to("m")).hasToString("1 m");
        assertThat(foot.subtract(Quantity.of(6, "[in_i]"))).hasToString("0.5 [ft_i]");
        assertThat(Quantity.of(25, "Cel").subtract(Quantity.of(68, "[degF]"))).hasToString("5 K");
        assertThat(Quantity.of(8, "[pH]")).isLessThan(Quantity.of(7, "[pH]"));
        assertThat(Quantity.of(-1, "[m/s2/Hz^(1/2)]")).isNotEqualTo(Quantity.of(1, "m2/s3"));
        assertRefused(Kind.SPECIAL_UNIT, () -> Quantity.of(1, "Cel").add(Quantity.of(1, "Cel")));
        assertRefused(Kind.SPECIAL_UNIT, () -> Quantity.of(1, "K").subtract(Quantity.of(1, "Cel")));
        assertRefused(Kind.SPECIAL_UNIT, () -> Quantity.of(1, "dB").multiply(foot));
        assertRefused(Kind.INCOMMENSURABLE, () -> foot.add(Quantity.of(1, "s")));
        assertRefused(Kind.INCOMMENSURABLE, () -> foot.compareTo(Quantity.of(1, "s")));
        assertRefused(Kind.UNDEFINED_VALUE, () -> foot.divide(Quantity.of(0, "s")));
    }

    @Test
    void quantitiesTakeNumbers() {
        assertThat(Quantity.of(0.1, "m").multiply(3)).hasToString("0.3 m");
        assertThat(Quantity.of(1, "m").divide(3).multiply(1.5)).hasToString("0.5 m");
        assertThat(Quantity.of(12.5, Ucum.parse("V")).divide(0.5)).hasToString("25 V");
        assertThat(Quantity.of(Long.MAX_VALUE, Unit.ONE)).hasToString("9223372036854775807 1");
        assertRefused(Kind.UNDEFINED_VALUE, () -> Quantity.of(Double.NaN, "m"));
        assertRefused(Kind.UNDEFINED_VALUE, () -> Quantity.of(1, "m").divide(0));
        assertRefused(Kind.SPECIAL_UNIT, () -> Quantity.of(20, "Cel").multiply(2));
        assertRefused(Kind.SPECIAL_UNIT, () -> Quantity.of(20, "dB").divide(2));
    }

    @Test
    void aDifferenceMovesATemperature() {
        Quantity cool = Quantity.of(68, "[degF]");
        Quantity warm = Quantity.of(25, "Cel");
        assertThat(cool.add(warm.subtract(cool))).hasToString("77 [degF]");
        assertThat(warm.subtract(Quantity.of(9, "[degR]"))).hasToString("20 Cel");
        assertThat(Quantity.of(5, "K").add(cool)).isEqualTo(warm);
        assertRefused(Kind.INCOMMENSURABLE, () -> warm.add(Quantity.of(1, "m")));
        assertRefused(Kind.SPECIAL_UNIT, () -> warm.add(Quantity.of(1, "dB")));
    }

    @Test
    void aQuantityThatIsNotExactHasTheDigitsOfAConversion() {
        assertThat(Quantity.of(180, "deg").to("rad").value()).hasToString("3.141592653589793238462643383279503");
        assertThat(Quantity.of(2, "W").to("dB[W]").value())
                .isEqualTo(Ucum.convert(BigDecimal.valueOf(2), "W", "dB[W]"));
        assertThat(Quantity.of(1, "rad").add(Quantity.of(1, "deg")).multiply(2).value().precision()).isEqualTo(34);
    }

    @Test
    void onlyAnUnstatedChargeIsAnAssumption() {
        assertThat(converter("meq/L", "mmol/L").assumption()).isPresent();
        assertThat(converter("meq/L", "ueq/L").assumption()).isEmpty();
        assertThat(Ucum.parse("meq/L").converterTo(Ucum.parse("mmol/L"), Substance.ofCharge(2)).assumption()).isEmpty();
    }
}
