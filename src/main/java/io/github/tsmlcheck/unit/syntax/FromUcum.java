package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Component;
import io.github.tsmlcheck.unit.ucum.Prefix;
import io.github.tsmlcheck.unit.ucum.Quantity;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Unfolds the definitions of UCUM atoms until it reaches units that a syntax knows. */
final class FromUcum {
    private final Syntax syntax;
    private final List<UnitTerm> terms = new ArrayList<>();
    private Rational number = Rational.ONE;

    private FromUcum(Syntax syntax) {
        this.syntax = syntax;
    }

    static UnitExpression translate(Unit unit, Syntax syntax) {
        FromUcum builder = new FromUcum(syntax);
        builder.add(unit, 1);
        if (!builder.number.isDecimal()) {
            throw builder.refusal("has only decimal factors, and \"" + unit + "\" needs another");
        }
        return new UnitExpression(Factor.of(builder.number), builder.terms);
    }

    private void add(Unit unit, int power) {
        for (Component component : unit.components()) {
            int exponent = component.exponent() * power;
            Atom atom = component.atom();
            if (atom != null) {
                add(component.prefix(), atom, exponent);
            } else if (component.number().equals(BigInteger.ONE)) {
                definition("{" + component.annotation() + '}').ifPresent(counted -> add(null, counted, exponent));
            } else {
                number = number.multiply(Rational.of(component.number(), BigInteger.ONE).pow(exponent));
            }
        }
    }

    private void add(@Nullable Prefix prefix, Atom atom, int exponent) {
        Optional<UnitDefinition> known = definition(atom.code()).filter(unit -> unit.isKnownIn(syntax));
        UnitPrefix kept = prefix == null ? null : known.flatMap(unit -> counterpart(prefix, unit)).orElse(null);
        if (prefix != null && kept == null) {
            number = number.multiply(prefix.factor().pow(exponent));
        }
        if (known.isPresent()) {
            add(kept, known.get(), exponent);
        } else {
            unfold(atom, exponent);
        }
    }

    private void add(@Nullable UnitPrefix prefix, UnitDefinition definition, int exponent) {
        SimpleUnit unit = new SimpleUnit(prefix, definition, definition.symbol(), Rational.of(exponent),
                definition.symbol(), false);
        // Unfolding repeats units. Those on opposite sides of a quotient stay apart, since g/g says more than 1.
        for (int i = 0; i < terms.size(); i++) {
            Rational earlier = terms.get(i).exponent();
            if (earlier.signum() == unit.exponent().signum() && unit.withExponent(earlier).equals(terms.get(i))) {
                terms.set(i, unit.withExponent(earlier.add(unit.exponent())));
                return;
            }
        }
        terms.add(unit);
    }

    /** The same prefix, if the unit takes it and the two do not spell another unit, as atto and u do. */
    private Optional<UnitPrefix> counterpart(Prefix prefix, UnitDefinition unit) {
        return unit.symbols(syntax).stream().map(symbol -> Vocabulary.read(prefix.code() + symbol, syntax))
                .filter(read -> read.definition().equals(Optional.of(unit))).flatMap(read -> read.prefix().stream())
                .filter(same -> unit.takes(same, syntax)).findFirst();
    }

    private void unfold(Atom atom, int exponent) {
        // A unit that UCUM defines as a bare number, such as [NTU] or bit, would vanish, and [pi] would be rounded.
        Quantity definition = atom.definition()
                .filter(quantity -> !quantity.unit().equals(Unit.ONE) || atom.code().startsWith("10"))
                .orElseThrow(() -> refusal("has no exact counterpart of \"" + atom + "\" (" + atom.name() + ')'));
        number = number.multiply(Rational.of(definition.value()).pow(exponent));
        add(definition.unit(), exponent);
    }

    private static Optional<UnitDefinition> definition(String ucumCode) {
        return UnitDefinition.all().stream().filter(definition -> definition.is(ucumCode)).findFirst();
    }

    private UnitException refusal(String predicate) {
        return new UnitException(Kind.INEXPRESSIBLE, syntax + " " + predicate);
    }
}
