package io.github.tsmlcheck.unit.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Quantity;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SyntaxPropertiesTest {
    private static final List<String> PREFIXES = List.of("", "", "", "k", "m", "u", "da", "P", "Q");

    record Written(Syntax syntax, String text) {
        UnitExpression parsed() {
            return syntax.parse(text);
        }
    }

    @Property(seed = "1", tries = 500)
    void whatASyntaxReadsItWritesAndReadsBack(@ForAll("strings") Written written) {
        UnitExpression expression = written.parsed();
        UnitExpression again = written.syntax().parse(written.syntax().write(expression));
        assertThatObject(again).isEqualTo(expression).hasSameHashCodeAs(expression);
        assertThat(again.compareTo(expression)).isZero();
        assertThat(again.canonical().toString()).isEqualTo(expression.canonical().toString());
        assertThat(again.dimension()).isEqualTo(expression.dimension());
    }

    @Property(seed = "2", tries = 500)
    void anotherSyntaxWritesTheSameOrRefuses(@ForAll("strings") Written written, @ForAll Syntax target) {
        assertThatObject(target.parse(assumeExpressible(() -> target.write(written.parsed()))))
                .isEqualTo(written.parsed());
    }

    @Property(seed = "3", tries = 500, maxDiscardRatio = 10)
    void translationToUcumKeepsDimensionAndSize(@ForAll("strings") Written written) {
        UnitExpression expression = written.parsed();
        Unit unit = assumeExpressible(() -> Translator.toUcum(expression));
        Assume.that(!unit.isSpecial());
        assertThat(inUcumBases(expression.dimension().orElseThrow())).isEqualTo(withoutAngle(unit));
        assertThat(log(unit.factor())).isCloseTo(logSize(expression), within(1e-9));
    }

    @Property(seed = "4", tries = 500)
    void translationFromUcumKeepsDimensionAndSize(@ForAll("ucumUnits") Unit unit, @ForAll Syntax syntax) {
        UnitExpression expression = assumeExpressible(() -> Translator.fromUcum(unit, syntax));
        assertThat(expression.passes(Check.RECOGNISED, syntax)).isTrue();
        assertThat(expression.passes(Check.CONSTRAINTS_SATISFIED, syntax)).isTrue();
        assertThat(inUcumBases(expression.dimension().orElseThrow())).isEqualTo(withoutAngle(unit));
        assertThat(Translator.toUcum(expression).isEquivalentTo(unit)).isTrue();
    }

    private static <T> T assumeExpressible(Supplier<T> translation) {
        try {
            return translation.get();
        } catch (UnitException e) {
            assertThat(e.kind()).isEqualTo(UnitException.Kind.INEXPRESSIBLE);
            Assume.that(false);
            throw e;
        }
    }

    /** UCUM counts moles as numbers, and has charge where the others have current. */
    private static Dimension inUcumBases(Dimension dimension) {
        Map<String, String> bases = Map.of("L", "m", "M", "g", "T", "s", "I", "A", "Th", "K", "N", "1", "J", "cd");
        return dimension.exponents().entrySet().stream()
                .map(power -> Ucum.parse(bases.get(power.getKey())).dimension().pow(power.getValue()))
                .reduce(Dimension.NONE, Dimension::multiply);
    }

    private static Dimension withoutAngle(Unit unit) {
        return unit.dimension().divide(Dimension.of("rad").pow(unit.dimension().exponent("rad")));
    }

    /** The size as a sum of logarithms, which shares no arithmetic with the translation. */
    private static double logSize(UnitExpression expression) {
        double sum = expression.logFactor();
        for (UnitTerm term : expression) {
            double size;
            if (term instanceof SimpleUnit unit) {
                Quantity one = unit.definition().orElseThrow().inUcum();
                size = log(Rational.of(one.value())) + log(one.unit().factor())
                        + unit.prefix().map(prefix -> log(prefix.factor())).orElse(0.0);
            } else {
                size = logSize(((FunctionOfUnit) term).operand()) / 2;
            }
            sum += size * term.exponent().doubleValue();
        }
        return sum;
    }

    private static double log(Rational number) {
        return Factor.of(number.round(MathContext.DECIMAL128), Rational.ZERO).log();
    }

    @Provide
    Arbitrary<Unit> ucumUnits() {
        List<Atom> atoms = Ucum.atoms().stream().filter(atom -> !atom.isSpecial() && !atom.isArbitrary()).toList();
        return Combinators.combine(Arbitraries.of("", "", "k", "u", "Ki"), Arbitraries.of(atoms),
                        Arbitraries.of("", "", "2", "-1"))
                .as((prefix, atom, power) -> (atom.isMetric() ? prefix : "") + atom + power)
                .list().ofMinSize(1).ofMaxSize(3).map(symbols -> Ucum.parse(String.join(".", symbols)));
    }

    @Provide
    Arbitrary<Written> strings() {
        return Arbitraries.oneOf(Stream.of(
                strings(Syntax.VOUNITS, "|||25.4|1e3|10**(1/2)|1.898e27", "||**2|**-1|**(3/2)|**(-0.25)", ".",
                        "log(10**6%s)|sqrt(%s)|foo(%s)|k'foo'.%s|Kibyte.%s"),
                strings(Syntax.FITS, "||10^3 |10-7|10**(1/2)", "||2|-1|^(3/2)|**0", " |*|.", "log(%s)|sqrt(%s)"),
                strings(Syntax.OGIP, "||10**3 |0.01 ", "||**2|**(-1)|**1.5", " | * | /", "sin(%s)|sqrt(%s)|log(/%s)"),
                strings(Syntax.CDS, "||25|1.5x10+11|10-3", "||2|-1|+3", ".|/", "[%s]|[/%s]")).toList());
    }

    /** Alternatives are separated by bars. */
    private static Arbitrary<Written> strings(Syntax syntax, String factors, String powers, String operators,
            String functions) {
        List<String> symbols = Stream.concat(Stream.of("foo"), UnitDefinition.all().stream()
                .flatMap(known -> known.symbols(syntax).stream())).filter(symbol -> !symbol.equals("%")).toList();
        Arbitrary<String> unit = Combinators.combine(Arbitraries.of(PREFIXES), Arbitraries.of(symbols), any(powers))
                .as((prefix, symbol, power) -> prefix + symbol + power);
        Arbitrary<String> item = Arbitraries.oneOf(unit, unit, unit, unit, unit,
                Combinators.combine(any(functions), unit).as(String::formatted));
        Arbitrary<String> product = Combinators.combine(item,
                        Combinators.combine(any(operators), item).as(String::concat).list().ofMaxSize(2))
                .as((first, rest) -> first + String.join("", rest));
        return Combinators.combine(any(factors), product, product.optional(0.3))
                .as((factor, above, below) -> new Written(syntax,
                        factor + above + below.map(divisor -> "/(" + divisor + ')').orElse("")));
    }

    private static Arbitrary<String> any(String alternatives) {
        return Arbitraries.of(alternatives.split("\\|", -1));
    }
}
