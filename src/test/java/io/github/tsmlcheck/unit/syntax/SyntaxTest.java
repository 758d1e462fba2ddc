package io.github.tsmlcheck.unit.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatObject;

import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vounits | km/s**2         | fits    | km s-2
            vounits | km/s**2         | ogip    | km /s**(2)
            vounits | km/s**2         | cds     | km/s2
            vounits | kg/(m.s)        | cds     | kg.m-1.s-1
            vounits | m**(-0.5)       | fits    | m(-1/2)
            vounits | 1.898e27kg      | cds     | 1.898x10+27kg
            cds     | 2.0x10-5m       | vounits | 2e-5m
            cds     | /[s].m          | vounits | m/log(s)
            vounits | Pyr             | fits    | Pyr
            ogip    | B               | vounits | 'B'
            vounits | 'x'             | fits    | x
            vounits | 1               | cds     | -
            cds     | ---             | ogip    | ``
            fits    | erg s-1         | cds     | g.cm2/s3
            vounits | Kibyte          | cds     | 1.024x10+3byte
            vounits | B               | ucum    | By
            vounits | kR              | ucum    | 25.10*11.{photon}.[pi]-1.m-2.s-1.sr-1
            fits    | ph/ct           | ucum    | {photon}/{count}
            ogip    | ph              | ucum    | 10*-12.h
            vounits | au              | ucum    | AU
            vounits | 25.4mm          | ucum    | 254.10*-1.mm
            vounits | Pibyte**-1      | ucum    | 88817841970012523233890533447265625.10*-50.By-1
            vounits | sqrt(100m**2)   | ucum    | 10.m
            vounits | log(W)          | ucum    | B[W]
            fits    | /pixel          | ucum    | /{pixel}
            ucum    | By              | vounits | byte
            ucum    | ph              | vounits | 10**-4lx
            ucum    | R               | cds     | 2.58x10-4C/kg
            ucum    | ct              | fits    | 10^1 kg
            ucum    | au              | vounits | 10**-18u
            ucum    | mg/L            | fits    | mg dm-3
            ucum    | [ft_i]3/s       | vounits | 2.8316846592e4cm**3.s**-1
            ucum    | {count}/s{live} | cds     | ct/s
            ucum    | dB              | vounits | dB
            """)
    void translates(String from, String text, String to, String expected) {
        assertThat(Translator.translate(text, from, to)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vounits | 25.4mm     | fits    | FITS has only powers of ten as factors, and not 25.4
            vounits | m**(1/2)   | cds     | CDS has only whole exponents, and not 1/2
            vounits | ln(m)      | cds     | CDS has no function but the logarithm, and so no "ln"
            vounits | log(10m)   | ogip    | OGIP allows no factor inside a function
            vounits | 'm'        | fits    | FITS would read "m" as another unit
            vounits | photon     | cds     | CDS has no symbol for the photon
            vounits | 1          | fits    | FITS has no way to say that there is no unit
            cds     | /[m]       | vounits | VOUnits needs a unit before it can divide by a function
            vounits | log(Hz)    | ucum    | UCUM has no counterpart of log(Hz)
            vounits | V/sqrt(Hz) | ucum    | UCUM has only whole exponents, and not -1/2
            vounits | solMass    | ucum    | the solar mass has no one agreed size
            vounits | mag        | ucum    | the stellar magnitude is a logarithmic scale that UCUM lacks
            vounits | dB/km      | ucum    | in UCUM the decibel is not on a ratio scale and must stand alone
            vounits | furlong    | ucum    | "furlong" is not a known unit
            vounits | unknown    | ucum    | "unknown" says that the unit was lost
            ucum    | Cel        | vounits | VOUnits has no exact counterpart of "Cel" (degree Celsius)
            ucum    | B          | vounits | VOUnits has no exact counterpart of "B" (bel)
            ucum    | [CFU]/L    | cds     | CDS has no exact counterpart of "[CFU]" (colony forming units)
            ucum    | [ft_us]    | vounits | VOUnits has only decimal factors, and "[ft_us]" needs another
            ucum    | [ppm]      | cds     | CDS has no factor without a unit
            """)
    void refusesWithTheReason(String from, String text, String to, String reason) {
        assertThatExceptionOfType(UnitException.class).isThrownBy(() -> Translator.translate(text, from, to))
                .withMessage(reason).extracting(UnitException::kind).isEqualTo(Kind.INEXPRESSIBLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            VOUNITS | m s      | " " at position 2 is not allowed there in VOUnits
            VOUNITS | kg/m/s   | "/" at position 5 follows a division, which must come last in VOUnits
            VOUNITS | m.       | "." at position 2 is not followed by a unit
            VOUNITS | kx'y'    | "kx" at position 1 is not an SI prefix
            FITS    | log(m    | "(" at position 4 is never closed
            FITS    | m(1/0)   | "m(1/0)" at position 1 divides by zero
            OGIP    | 2.5 m    | "2.5" at position 1 is not a power of ten, as a factor in OGIP must be
            CDS     | 0.0m     | "0.0" at position 1 is not a factor above zero
            CDS     | 10+501m  | "10+501" at position 1 has a power of ten past the limit of 500
            CDS     | ``       | the string is empty
            """)
    void errorsPointAtTheOffendingPart(Syntax syntax, String text, String message) {
        assertThatExceptionOfType(UnitException.class).isThrownBy(() -> syntax.parse(text)).withMessage(message);
    }

    @ParameterizedTest
    @EnumSource
    void hasTheLimitsOfUcum(Syntax syntax) {
        String deep = "(".repeat(Limits.MAX_DEPTH) + "m" + ")".repeat(Limits.MAX_DEPTH);
        String power = syntax == Syntax.CDS ? "m" : "m**";
        assertThatObject(syntax.parse(deep)).isEqualTo(syntax.parse("m"));
        assertThat(syntax.parse(power + Limits.MAX_EXPONENT).size()).isOne();
        for (String text : List.of('(' + deep + ')', "m".repeat(Limits.MAX_LENGTH + 1), power + "999999999")) {
            assertThatExceptionOfType(UnitException.class).isThrownBy(() -> syntax.parse(text))
                    .extracting(UnitException::kind).isEqualTo(Kind.LIMIT);
        }
    }

    @Test
    void aResultPastTheLimitsBlamesNoPartOfTheInput() {
        assertThatExceptionOfType(UnitException.class).isThrownBy(() -> Translator.translate("ph499", "fits", "ucum"))
                .extracting(UnitException::kind, UnitException::position).containsExactly(Kind.LIMIT, 0);
    }

    @Test
    void equalityIgnoresOrderAndSpellingButNotRepetition() {
        UnitExpression expression = Syntax.VOUNITS.parse("a.'x'.log(m.s)");
        assertThatObject(Syntax.FITS.parse("log(s m) x yr")).isEqualTo(expression).hasSameHashCodeAs(expression);
        assertThatObject(Syntax.VOUNITS.parse("m.m")).isNotEqualTo(Syntax.VOUNITS.parse("m"));
        assertThatObject(Syntax.VOUNITS.parse("'m'")).isNotEqualTo(Syntax.VOUNITS.parse("m"));
        assertThatObject(Syntax.VOUNITS.parse("1000m")).isNotEqualTo(Syntax.VOUNITS.parse("km"))
                .isEqualTo(Syntax.CDS.parse("10+3m"));
        assertThat(Syntax.FITS.write(Syntax.FITS.parse("s-1 m m K").canonical())).isEqualTo("K m m s-1");
    }

    @Test
    void aCheckMayNameAnotherSyntaxOrNone() {
        UnitExpression erg = Syntax.VOUNITS.parse("erg");
        assertThat(erg.passes(Check.RECOMMENDED, Syntax.VOUNITS)).isFalse();
        assertThat(erg.passes(Check.CONFORMANT, Syntax.OGIP)).isTrue();
        assertThat(erg.passes(Check.RECOGNISED, Syntax.CDS)).isFalse();
        assertThat(erg.passes(Check.CONFORMANT)).isTrue();
        assertThat(Syntax.OGIP.parse("mCrab").passes(Check.CONFORMANT, Syntax.OGIP)).isTrue();
        UnitTerm guessed = Syntax.FITS.parseGuessing("secs").get(0);
        assertThat(guessed.passes(Check.RECOGNISED)).isFalse();
        assertThat(guessed.passes(Check.RECOGNISED_WITH_GUESSES)).isTrue();
    }

    @Test
    void problemsNameEachFault() {
        assertThat(Syntax.FITS.parseGuessing("kerg secs sin(foo)").problems(Syntax.FITS)).containsExactly(
                "\"kerg\" is deprecated in FITS", "\"kerg\" has the prefix kilo, which the erg does not take in FITS",
                "\"secs\" is only guessed to be the second", "\"sin\" is not a function in FITS",
                "\"foo\" is not a unit in FITS");
    }

    @Test
    void setsForPeople() {
        UnitExpression expression = Syntax.VOUNITS.parse("1.5e3uOhm.%**(1/3)/log(urlong)");
        assertThat(expression.toDisplayString(Locale.GERMANY)).isEqualTo("1,5×10³ μΩ %^(1/3) log(urlong)⁻¹");
        assertThat(expression.toLatex()).isEqualTo("1.5\\times10^{3}\\,\\mathrm{\\mu \\Omega}\\,\\mathrm{\\%}^{1/3}"
                + "\\,\\mathrm{log}(\\mathrm{urlong})^{-1}");
    }
}
