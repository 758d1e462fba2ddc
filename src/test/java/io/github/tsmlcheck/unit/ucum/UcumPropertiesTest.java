package io.github.tsmlcheck.unit.ucum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;

class UcumPropertiesTest {
    @Property(seed = "1", tries = 500)
    void aPrintedTreeParsesBack(@ForAll("units") Unit unit) {
        assertThat(Ucum.parse(unit.code()).tree()).isEqualTo(unit.tree());
    }

    @Property(seed = "2", tries = 300)
    void conversionThereAndBackIsExact(@ForAll("units") Unit unit, @ForAll("units") Unit other,
            @ForAll("values") BigDecimal value) {
        Unit target = other.divide(other.canonical()).multiply(unit.canonical());
        assertThat(Quantity.of(value, unit).to(target).to(unit).value()).isEqualByComparingTo(value);
    }

    @Property(seed = "3", tries = 200)
    void everySpecialUnitConvertsThereAndBack(@ForAll("specialUnits") Unit unit, @ForAll("values") BigDecimal value) {
        BigDecimal there = unit.converterTo(unit.canonical()).convert(value, new MathContext(60));
        assertThat(unit.canonical().converterTo(unit).convert(there)).isCloseTo(value, within(new BigDecimal("1e-30")));
        assertThat(unit.converterTo(unit.canonical()).convert(value.doubleValue()))
                .isCloseTo(there.doubleValue(), within(there.doubleValue() * 1e-12));
    }

    @Property(seed = "4", tries = 200)
    void unitsFormAnAbelianGroup(@ForAll("units") Unit a, @ForAll("units") Unit b, @ForAll("units") Unit c) {
        assertThat(a.multiply(b).isEquivalentTo(b.multiply(a))).isTrue();
        assertThat(a.multiply(b).multiply(c).isEquivalentTo(a.multiply(b.multiply(c)))).isTrue();
        assertThat(a.multiply(Unit.ONE).isEquivalentTo(a)).isTrue();
        assertThat(a.divide(a)).isEqualTo(Unit.ONE);
        assertThat(a.multiply(b).factor()).isEqualTo(a.factor().multiply(b.factor()));
        assertThat(a.divide(b).dimension()).isEqualTo(a.dimension().divide(b.dimension()));
        assertThat(Ucum.parse(a.divide(b).code())).isEqualTo(a.divide(b));
    }

    @Property(seed = "5", tries = 200)
    void powersAdd(@ForAll("units") Unit unit, @ForAll @IntRange(min = -3, max = 3) int m,
            @ForAll @IntRange(min = -3, max = 3) int n) {
        assertThat(unit.pow(m).multiply(unit.pow(n)).isEquivalentTo(unit.pow(m + n))).isTrue();
        assertThat(unit.pow(m).factor()).isEqualTo(unit.factor().pow(m));
    }

    @Provide
    Arbitrary<BigDecimal> values() {
        return Arbitraries.bigDecimals().between(new BigDecimal("0.001"), new BigDecimal(30)).ofScale(3);
    }

    @Provide
    Arbitrary<Unit> specialUnits() {
        return symbols(Ucum.atoms().stream().filter(Atom::isSpecial).toList(), Arbitraries.just(1),
                Ucum.prefixes().stream().filter(prefix -> "dcm".contains(prefix.code())).toList()).map(Unit::new);
    }

    @Provide
    Arbitrary<Unit> units() {
        return terms(2).flatMap(term -> Arbitraries.of(term, term, new Term.Quotient(null, new Term.Group(term))))
                .map(Unit::new);
    }

    private static Arbitrary<Term> terms(int depth) {
        Arbitrary<Term> simple = Arbitraries.frequencyOf(
                Tuple.of(8, symbols(Ucum.atoms().stream().filter(atom -> !atom.isSpecial()).toList(),
                        Arbitraries.integers().between(-3, 3), Ucum.prefixes())),
                Tuple.of(1, Arbitraries.integers().between(1, 99)
                        .map(number -> new Term.Factor(BigInteger.valueOf(number)))));
        if (depth == 0) {
            return simple;
        }
        Arbitrary<Term> inner = terms(depth - 1);
        Arbitrary<Term> component = Arbitraries.oneOf(simple, simple, inner.map(Term.Group::new),
                simple.injectNull(0.3).map(term -> new Term.Annotation(term, "a/b")));
        return Arbitraries.oneOf(component, Combinators.combine(inner, component).as(Term.Product::new),
                Combinators.combine(inner, component).as(Term.Quotient::new));
    }

    private static Arbitrary<Term> symbols(List<Atom> atoms, Arbitrary<Integer> exponents, List<Prefix> prefixes) {
        return Combinators.combine(Arbitraries.of(prefixes).injectNull(0.4), Arbitraries.of(atoms), exponents)
                .as((prefix, atom, exponent) -> new Term.Symbol(atom.isMetric() ? prefix : null, atom, exponent));
    }
}
