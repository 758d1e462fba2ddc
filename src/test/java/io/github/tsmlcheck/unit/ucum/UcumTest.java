package io.github.tsmlcheck.unit.ucum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Parsing, the tables and the analysis of a unit. */
class UcumTest {
    static void assertRefused(Kind kind, ThrowingCallable call) {
        assertThatExceptionOfType(UnitException.class).isThrownBy(call).extracting(UnitException::kind).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``       | SYNTAX       | 1 | the code is empty
            mm/hr    | UNKNOWN_UNIT | 4 | "hr" at position 4 is not a unit
            k[ft_i]  | UNKNOWN_UNIT | 1 | "k[ft_i]" at position 1 has a prefix, which "[ft_i]" does not take
            m s      | SYNTAX       | 2 | the space at position 2 is not allowed
            m{a b}   | SYNTAX       | 4 | the space at position 4 is not allowed
            m³/s     | SYNTAX       | 2 | "³" at position 2 is not ASCII
            m\u00a0s | SYNTAX       | 2 | the character U+00A0 at position 2 is not printable ASCII
            m/       | SYNTAX       | 2 | "/" at position 2 is not followed by a unit
            m..s     | SYNTAX       | 3 | "." at position 3 stands where a unit is expected
            (/s)     | SYNTAX       | 2 | "/" at position 2 stands where a unit is expected
            g/(m.s   | SYNTAX       | 3 | "(" at position 3 is never closed
            [ft_i    | SYNTAX       | 1 | "[" at position 1 is never closed
            m{a      | SYNTAX       | 2 | "{" at position 2 is never closed
            m{a{b}}  | SYNTAX       | 4 | "{" at position 4 is inside another annotation
            m)       | SYNTAX       | 2 | ")" at position 2 closes nothing
            m=s      | SYNTAX       | 2 | "=" at position 2 is not allowed
            m-       | SYNTAX       | 2 | "-" at position 2 is not followed by the digits of an exponent
            (m/s)2   | SYNTAX       | 6 | "2" at position 6 begins an exponent where none is allowed
            m-1s     | SYNTAX       | 4 | "s" at position 4 needs "." or "/" before it
            10+3     | SYNTAX       | 1 | "10+3" at position 1 is a number with an exponent, which only a unit can have
            m/00     | SYNTAX       | 3 | "00" at position 3 is not a positive number
            Cel2     | SPECIAL_UNIT | 1 | "Cel" at position 1 is not on a ratio scale and cannot be raised to a power
            s-1.dB   | SPECIAL_UNIT | 5 | "dB" at position 5 is not on a ratio scale and can be scaled only by a number
            Cel.d    | SPECIAL_UNIT | 1 | "Cel" at position 1 is not on a ratio scale and can be scaled only by a number
            1/(2.dB) | SPECIAL_UNIT | 6 | "dB" at position 6 is not on a ratio scale and cannot be a divisor
            m999999999999 | LIMIT   | 1 | "m999999999999" at position 1 takes the exponents past their limit of 500
            """)
    void errorsPointAtTheOffendingPart(String code, Kind kind, int position, String message) {
        assertThatExceptionOfType(UnitException.class).isThrownBy(() -> Ucum.parse(code)).withMessage(message)
                .extracting(UnitException::kind, UnitException::position).containsExactly(kind, position);
    }

    @Test
    void eachLimitAllowsItsValueAndNoMore() {
        String deep = "(".repeat(Limits.MAX_DEPTH) + "m" + ")".repeat(Limits.MAX_DEPTH);
        String longest = "{" + "a".repeat(Limits.MAX_LENGTH - 2) + "}";
        for (String code : List.of(deep, longest, "m250.s-250", "m.".repeat(499) + "m")) {
            assertThat(Ucum.parse(code).factor()).isEqualTo(Rational.ONE);
        }
        for (String code : List.of("(" + deep + ")", "m" + longest, "m250.s-251", "(".repeat(1_000_000))) {
            assertRefused(Kind.LIMIT, () -> Ucum.parse(code));
        }
        assertRefused(Kind.LIMIT, () -> Ucum.parse("m2").pow(Integer.MIN_VALUE));
        assertRefused(Kind.LIMIT, () -> Ucum.convert(new BigDecimal("1e999999999"), "m", "km"));
        assertRefused(Kind.LIMIT, () -> Ucum.convert(new BigDecimal("1e-999999999"), "m", "km"));
        assertRefused(Kind.LIMIT, () -> Ucum.convert(new BigDecimal("1e30"), "B", "1"));
    }

    @Test
    void theReaderOfTheTableAgreesWithTheJdk() throws Exception {
        assertSame(EssenceReader.read(), DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(Ucum.class.getResourceAsStream("ucum-essence.xml")).getDocumentElement());
        assertThat(Ucum.atoms()).hasSize(312);
        assertThat(Ucum.prefixes()).hasSize(24);
    }

    private static void assertSame(EssenceElement ours, Node theirs) {
        if (theirs instanceof Text text) {
            assertThat(ours.characters()).isEqualTo(text.getData().trim());
            return;
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < theirs.getAttributes().getLength(); i++) {
            attributes.put(theirs.getAttributes().item(i).getNodeName(), theirs.getAttributes().item(i).getNodeValue());
        }
        List<Node> content = new ArrayList<>();
        for (Node child = theirs.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element || !child.getTextContent().trim().isEmpty()) {
                content.add(child);
            }
        }
        assertThat(ours.name()).isEqualTo(theirs.getNodeName());
        assertThat(ours.attributes()).isEqualTo(attributes);
        assertThat(ours.content()).hasSameSizeAs(content);
        for (int i = 0; i < content.size(); i++) {
            assertSame(ours.content().get(i), content.get(i));
        }
    }

    @Test
    void everySymbolReadsBackInBothSetsOfCodes() {
        for (Atom atom : Ucum.atoms()) {
            assertThat(Ucum.parse(atom.code())).isEqualTo(atom.unit());
            assertThat(Ucum.parseCaseInsensitive(atom.caseInsensitiveCode()).isEquivalentTo(atom.unit())).isTrue();
            assertThat(List.of(atom.printSymbol(), atom.property(), atom.unit().displayName())).doesNotContain("");
            for (Prefix prefix : atom.isMetric() ? Ucum.prefixes() : List.<Prefix>of()) {
                Unit unit = Ucum.parse(prefix.code() + atom.code());
                assertThat(unit.tree()).isEqualTo(new Term.Symbol(prefix, atom, 1));
                assertThat(Ucum.parseCaseInsensitive(prefix.caseInsensitiveCode() + atom.caseInsensitiveCode())
                        .isEquivalentTo(unit)).as(unit.code()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m3/s           | cubic meter per second                   | m³/s        | m3.s-1
            kg.m-2.s-1     | kilogram per square meter per second     | kg·m⁻²·s⁻¹  | g.m-2.s-1
            /m.s           | second per meter                         | 1/m·s       | m-1.s
            mg/(kg.h){dry} | milligram per kilogram per hour (dry)    | mg/(kg·h)(dry) | s-1
            m/s2           | meter per second squared                 | m/s²        | m.s-2
            1/d            | per day                                  | 1/d         | s-1
            1              | one                                      | 1           | 1
            10*3{cells}/uL | 10^3 (cells) per microliter              | 10³(cells)/μL | m-3
            {count}/L      | count per liter                          | count/L     | m-3
            [degF]         | degree Fahrenheit                        | °F          | K
            cm[H2O]        | centimeter of water column               | cm H₂O      | g.m-1.s-2
            [ft_us]4       | US survey foot to the power 4            | ft_us⁴      | m4
            kg/har         | kilogram per hectare                     | kg/ha       | g.m-2
            g/(100.mL)     | gram per 100 milliliter                  | g/(100·mL)  | g.m-3
            [gal_br]       | British gallon                           | gallon      | m3
            m[IU]/L        | milliinternational unit per liter        | mi.U./L     | [iU].m-3
            """)
    void namesAndCanonicalForms(String code, String name, String symbol, String canonical) {
        Unit unit = Ucum.parse(code);
        assertThat(List.of(unit.displayName(), unit.printSymbol(), unit.canonical().code()))
                .containsExactly(name, symbol, canonical);
    }

    @Test
    void anOwnUnitStaysInItsRegistry() {
        UnitRegistry registry = new UnitRegistry().with("cumec", "cumec", BigDecimal.ONE, "m3/s")
                .with("[cumec_day]", "cumec-day", BigDecimal.ONE, "cumec.d");
        Unit own = registry.parse("[cumec_day]");
        assertThat(own.converterTo(Ucum.parse("ML")).convert(BigDecimal.ONE)).isEqualTo("86.4");
        assertThat(own.divide(Ucum.parse("h")).displayName()).isEqualTo("cumec-day per hour");
        assertThat(own.isUcum()).isFalse();
        assertThat(registry.parse("m3/s").isUcum()).isTrue();
        assertThat(Ucum.isValid("cumec")).isFalse();
        assertRefused(Kind.UNKNOWN_UNIT, () -> new UnitRegistry().parse("cumec"));
        assertRefused(Kind.SYNTAX, () -> registry.with("ft", "foot", BigDecimal.ONE, "[ft_i]"));
        assertRefused(Kind.SYNTAX, () -> registry.with("a/b", "ab", BigDecimal.ONE, "m"));
        assertRefused(Kind.SPECIAL_UNIT, () -> registry.with("degC", "degree", BigDecimal.ONE, "Cel"));
        assertRefused(Kind.UNDEFINED_VALUE, () -> registry.with("nil", "nil", BigDecimal.ZERO, "m"));
        // With the prefix milli it would be the mole.
        assertRefused(Kind.SYNTAX, () -> registry.withMetric("ol", "ol", BigDecimal.ONE, "m"));
    }

    @Test
    void onlyANumberScalesASpecialUnit() {
        assertThat(List.of("Cel/10", "(Cel/2).5", "10*-1.Cel", "Cel.%", "dB/{sample}")).allMatch(Ucum::isValid);
        assertThat(List.of("Cel.Cel", "[pH].V", "Cel.W", "10/Cel", "/(1/Cel)", "Cel.[CFU]")).noneMatch(Ucum::isValid);
        assertThat(Ucum.parse("Cel/10").isEquivalentTo(Ucum.parse("Cel.10*-1"))).isTrue();
    }

    @Test
    void aCanonicalUnitIsValidOrRefused() {
        assertThat(Ucum.atoms()).allMatch(atom -> Ucum.isValid(Ucum.parse(atom + "/10").canonical().code()));
        assertThat(Ucum.parse("L166").canonical()).hasToString("m498");
        assertRefused(Kind.LIMIT, () -> Ucum.parse("L167").canonical());
        assertThat(Quantity.of(1, "L167")).isEqualTo(Quantity.of(1, "l167"));
    }

    @Test
    void findsUnitsByName() {
        assertThat(List.of("foot", "US survey foot", "Millilitre", "degree Celsius", "kiloohm", "pound"))
                .map(name -> Ucum.named(name).code())
                .containsExactly("[ft_i]", "[ft_us]", "mL", "Cel", "kOhm", "[lb_av]");
        assertRefused(Kind.UNKNOWN_UNIT, () -> Ucum.named("kilofoot"));
        assertRefused(Kind.UNKNOWN_UNIT, () -> Ucum.named("pint"));
    }
}
