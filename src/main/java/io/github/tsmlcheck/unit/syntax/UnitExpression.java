package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Dimension;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A factor and a list of terms in the order written. Immutable. Nothing is merged or cancelled: {@code m/m} has two
 * terms. Expressions are equal when they have the same factor and the same terms in any order, so {@code km} differs
 * from {@code 1000m}; to compare sizes, {@linkplain Translator#toUcum translate} them.
 */
public final class UnitExpression implements Iterable<UnitTerm>, Comparable<UnitExpression> {
    /** The expression without terms. */
    public static final UnitExpression DIMENSIONLESS = new UnitExpression(Factor.ONE, List.of());

    private final Factor factor;
    private final List<UnitTerm> terms;
    /** The same text for equal expressions, and only for them. */
    private final String key;

    UnitExpression(Factor factor, List<UnitTerm> terms) {
        this.factor = factor;
        this.terms = List.copyOf(terms);
        this.key = describe(factor, terms.stream().map(UnitTerm::toString).sorted());
    }

    /** The number before the units. Prefixes are not part of it. */
    public double factor() {
        return factor.doubleValue();
    }

    /** The logarithm of the {@link #factor()} to base ten. */
    public double logFactor() {
        return factor.log();
    }

    public int size() {
        return terms.size();
    }

    public UnitTerm get(int index) {
        return terms.get(index);
    }

    /** The first unit, outside any function, that has a symbol (without prefix) as written or in any syntax. */
    public Optional<SimpleUnit> find(String symbol) {
        return simpleUnits().filter(unit -> unit.symbol().equals(symbol) || unit.definition().stream().anyMatch(
                known -> Arrays.stream(Syntax.values()).anyMatch(syntax -> known.symbols(syntax).contains(symbol))))
                .findFirst();
    }

    /** The first unit, outside any function, that has a definition. */
    public Optional<SimpleUnit> find(UnitDefinition definition) {
        return simpleUnits().filter(unit -> unit.definition().equals(Optional.of(definition))).findFirst();
    }

    @Override
    public Iterator<UnitTerm> iterator() {
        return terms.iterator();
    }

    /** An equal expression with its terms in the one order that all equal expressions share. */
    public UnitExpression canonical() {
        Comparator<UnitTerm> order = Comparator.comparing((UnitTerm term) -> term.exponent().signum() < 0)
                .thenComparing(UnitTerm::toString);
        return new UnitExpression(factor, terms.stream().map(term -> term instanceof FunctionOfUnit function
                ? new FunctionOfUnit(function.name(), function.operand().canonical(), function.exponent())
                : term).sorted(order).toList());
    }

    /** In the bases {@code L M T I Th N J}; absent if it depends on an unknown unit. */
    public Optional<Dimension> dimension() {
        Optional<Dimension> product = Optional.of(Dimension.NONE);
        for (UnitTerm term : terms) {
            product = product.flatMap(known -> term.dimension().map(known::multiply));
        }
        return product;
    }

    /** Whether this is the reserved string {@code unknown} or {@code UNKNOWN}: there was a unit, but it is lost. */
    public boolean isLost() {
        return size() == 1 && get(0) instanceof SimpleUnit unit && unit.isLost();
    }

    public boolean passes(Check check, Syntax syntax) {
        return terms.stream().allMatch(term -> term.passes(check, syntax));
    }

    /** Whether there is a syntax in which the whole expression passes. */
    public boolean passes(Check check) {
        return Arrays.stream(Syntax.values()).anyMatch(syntax -> passes(check, syntax));
    }

    /** Why the expression is not recognised and conformant, as lower-case clauses; empty if it is. */
    public List<String> problems(Syntax syntax) {
        return terms.stream().flatMap(term -> term.problems(syntax).stream()).distinct().toList();
    }

    /** For people to read: {@code 25.4 μm s⁻¹}. */
    public String toDisplayString() {
        return toDisplayString(Locale.ROOT);
    }

    /** For people to read, with the decimal separator of a locale. */
    public String toDisplayString(Locale locale) {
        return new Typesetter.Display(locale).set(this);
    }

    /** For LaTeX's math mode, without any package. */
    public String toLatex() {
        return new Typesetter.Latex().set(this);
    }

    /** An arbitrary but fixed order that is consistent with {@link #equals}. */
    @Override
    public int compareTo(UnitExpression other) {
        return key.compareTo(other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnitExpression that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    /** The debugging form, such as {@code 2.54*10^1 [10^-3]m^1 s^-1}. */
    @Override
    public String toString() {
        return describe(factor, terms.stream().map(UnitTerm::toString));
    }

    Factor exactFactor() {
        return factor;
    }

    List<UnitTerm> terms() {
        return terms;
    }

    String key() {
        return key;
    }

    private Stream<SimpleUnit> simpleUnits() {
        return terms.stream().filter(SimpleUnit.class::isInstance).map(SimpleUnit.class::cast);
    }

    private static String describe(Factor factor, Stream<String> terms) {
        String text = Stream.concat(factor.equals(Factor.ONE) ? Stream.empty() : Stream.of(factor.toString()), terms)
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? "1" : text;
    }
}
