package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parsed UCUM expression. Immutable and thread-safe. Units are {@linkplain #equals equal} when they are written
 * alike, and {@linkplain #isEquivalentTo equivalent} when they mean the same.
 */
public final class Unit {
    /** The unit of a pure number, {@code 1}. */
    public static final Unit ONE = new Unit(new Term.Factor(BigInteger.ONE));

    private final Term tree;
    private volatile @Nullable Meaning meaning;

    Unit(Term tree) {
        this.tree = tree;
    }

    /** The case-sensitive code. */
    public String code() {
        return tree.code();
    }

    public Term tree() {
        return tree;
    }

    /** The factors of the unit in the order written, with parentheses and division resolved. */
    public List<Component> components() {
        return List.copyOf(Component.of(tree));
    }

    /** The texts in curly braces, in order. */
    public List<String> annotations() {
        return components().stream().map(Component::annotation).filter(Objects::nonNull).toList();
    }

    /** Plain words, such as "cubic meter per second". */
    public String displayName() {
        return Wording.plain(components());
    }

    /** Symbols for print, such as "m³/s". */
    public String printSymbol() {
        return Wording.print(tree);
    }

    /** The powers of the base units, and of any arbitrary units. */
    public Dimension dimension() {
        return meaning().dimension();
    }

    /**
     * The base units that make up this one, without a factor: {@code g.m.s-2} for {@code N}. Its code is valid.
     *
     * @throws UnitException of kind {@code LIMIT} if their exponents are more than a code may have
     */
    public Unit canonical() {
        Unit base = baseUnits();
        if (base.components().stream().mapToInt(power -> Math.abs(power.exponent())).sum() > Limits.MAX_EXPONENT) {
            throw new UnitException(UnitException.Kind.LIMIT,
                    "the exponents of the base units exceed " + Limits.MAX_EXPONENT);
        }
        return base;
    }

    /** The canonical unit, whatever its exponents. */
    Unit baseUnits() {
        Term product = null;
        for (var power : dimension().exponents().entrySet()) {
            Atom base = Objects.requireNonNull(SymbolTable.STANDARD.atom(power.getKey()));
            Term term = new Term.Symbol(null, base, power.getValue().numerator().intValueExact());
            product = product == null ? term : new Term.Product(product, term);
        }
        return product == null ? ONE : new Unit(product);
    }

    /**
     * The value x in this unit is {@code factor * x + offset} in {@linkplain #canonical() base units}. On a curved
     * scale the factor is the size of the reference: 1000 for {@code dB[W]}, as a watt is 1000 {@code g.m2.s-3}.
     */
    public Rational factor() {
        Meaning known = meaning();
        return known.scale() instanceof Scale.Linear ? known.factor().multiply(known.step()) : known.factor();
    }

    /** The zero of this unit in base units: 273.15 for {@code Cel}. Absent on a curved scale, such as the bel's. */
    public Optional<Rational> offset() {
        Meaning known = meaning();
        return known.scale() instanceof Scale.Linear linear
                ? Optional.of(linear.offset().multiply(known.factor())) : Optional.empty();
    }

    /** Whether the unit holds an atom that is not on a ratio scale. */
    public boolean isSpecial() {
        return atoms().anyMatch(Atom::isSpecial);
    }

    /** Whether the unit holds an atom that a procedure defines. */
    public boolean isArbitrary() {
        return dimension().exponents().keySet().stream().map(SymbolTable.STANDARD::atom)
                .anyMatch(base -> base != null && base.isArbitrary());
    }

    /** False if the unit holds an atom of an application's own {@link UnitRegistry}. */
    public boolean isUcum() {
        return atoms().allMatch(Atom::isUcum);
    }

    /** Whether the unit has the dimension of a property that {@link Ucum#unitsOf} knows; false for any other name. */
    public boolean measures(String property) {
        return Properties.commensurableWith(this).anyMatch(entry -> entry.isNamed(property));
    }

    /** Those of the {@link Ucum#properties()} that have the dimension of this unit. */
    public List<String> properties() {
        return Properties.commensurableWith(this).map(entry -> entry.names().get(0)).distinct().toList();
    }

    /** The {@link #commensurableAtoms()}, and then the usual units of the environmental sciences, such as m3/s. */
    public List<Unit> commensurableUnits() {
        return Properties.commensurableWith(this).map(Properties.Entry::unit).distinct().toList();
    }

    /** The atoms of UCUM's tables to which this unit converts, in the tables' order. */
    public List<Atom> commensurableAtoms() {
        return Ucum.atoms().stream().filter(atom -> atom.meaning().dimension().equals(dimension())).toList();
    }

    public boolean isCommensurableWith(Unit other) {
        return dimension().equals(other.dimension());
    }

    /** Whether every value is the same in both units, as in {@code L} and {@code dm3}. */
    public boolean isEquivalentTo(Unit other) {
        return isCommensurableWith(other) && factor().equals(other.factor()) && offset().equals(other.offset())
                && (offset().isPresent() || (meaning().scale().equals(other.meaning().scale())
                        && meaning().step().equals(other.meaning().step())));
    }

    /**
     * Makes a converter.
     *
     * @throws UnitException of kind {@code INCOMMENSURABLE}, which names both dimensions
     */
    public Converter converterTo(Unit target) {
        return Converter.between(this, target, null);
    }

    /** Makes a converter between the mass, moles and equivalents of a substance. */
    public Converter converterTo(Unit target, Substance substance) {
        return Converter.between(this, target, substance);
    }

    public Unit multiply(Unit other) {
        return Algebra.product(this, other, 1);
    }

    public Unit divide(Unit other) {
        return Algebra.product(this, other, -1);
    }

    public Unit pow(int exponent) {
        return Algebra.product(ONE, this, exponent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit that && code().equals(that.code()) && components().equals(that.components());
    }

    @Override
    public int hashCode() {
        return code().hashCode();
    }

    @Override
    public String toString() {
        return code();
    }

    Meaning meaning() {
        Meaning known = meaning;
        if (known == null) {
            known = Meaning.of(Component.of(tree));
            meaning = known;
        }
        return known;
    }

    private Stream<Atom> atoms() {
        return Component.of(tree).stream().map(Component::atom).filter(Objects::nonNull);
    }
}
