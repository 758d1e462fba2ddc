package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A unit without prefix or exponent: a row of UCUM's tables, or of a {@link UnitRegistry}. One instance of each. */
public final class Atom {
    private final EssenceElement row;
    private final String code;
    private final boolean metric;
    private final boolean special;
    private final boolean ucum;
    /** Worked out on first use, which validation never makes. Threads that race compute the same value. */
    private volatile @Nullable Meaning meaning;

    Atom(EssenceElement row) {
        this(row, null);
    }

    /** An application's own unit comes with its meaning. */
    Atom(EssenceElement row, @Nullable Meaning ownMeaning) {
        this.row = row;
        this.code = row.attribute("Code");
        this.metric = isBase() || row.attribute("isMetric").equals("yes");
        this.special = row.attribute("isSpecial").equals("yes");
        this.ucum = ownMeaning == null;
        this.meaning = ownMeaning;
    }

    public String code() {
        return code;
    }

    public String caseInsensitiveCode() {
        return row.attribute("CODE");
    }

    /** The first of the {@link #names()}. Many units share one: three are called "foot". */
    public String name() {
        return names().get(0);
    }

    public List<String> names() {
        return row.texts("name");
    }

    /** The symbol for print, such as {@code °C}; the name where the table has none. */
    public String printSymbol() {
        List<String> symbols = row.texts("printSymbol");
        return symbols.isEmpty() || symbols.get(0).isEmpty() ? name() : symbols.get(0);
    }

    /** The kind of quantity measured, such as "length"; empty for an application's own unit. */
    public String property() {
        return String.join(", ", row.texts("property"));
    }

    /** The table that holds the unit, such as "si" or "us-lengths"; "base" for a base unit. */
    public String unitClass() {
        return isBase() ? "base" : row.attribute("class");
    }

    /** Whether the unit takes a prefix. */
    public boolean isMetric() {
        return metric;
    }

    /** Whether the unit is on a scale other than a ratio scale, as the degree Celsius and the bel are. */
    public boolean isSpecial() {
        return special;
    }

    /** Whether a procedure defines the unit, so that it converts to no other. */
    public boolean isArbitrary() {
        return row.attribute("isArbitrary").equals("yes");
    }

    /** One of this unit in terms of others: 12 [in_i] for [ft_i]. Absent for a base, special or own unit. */
    public Optional<Quantity> definition() {
        if (isBase() || special || !ucum) {
            return Optional.empty();
        }
        EssenceElement value = row.child("value");
        return Optional.of(Quantity.of(new BigDecimal(value.attribute("value")), value.attribute("Unit")));
    }

    /** The unit that consists of this atom alone. */
    public Unit unit() {
        return new Unit(new Term.Symbol(null, this, 1));
    }

    @Override
    public String toString() {
        return code;
    }

    boolean isUcum() {
        return ucum;
    }

    Meaning meaning() {
        Meaning known = meaning;
        if (known == null) {
            known = define();
            meaning = known;
        }
        return known;
    }

    private boolean isBase() {
        return row.name().equals("base-unit");
    }

    private Meaning define() {
        if (isBase() || (isArbitrary() && row.child("value").attribute("Unit").equals("1"))) {
            return Meaning.of(Dimension.of(code));
        }
        EssenceElement value = row.child("value");
        if (!special) {
            return multiple(value).noting(code);
        }
        EssenceElement function = value.child("function");
        Scale scale = Scale.named(function.attribute("name"));
        // The table gives the slope an angle in degrees, but the tangent (UCUM §44) is that of the angle itself.
        return (scale instanceof Scale.Tangent ? Meaning.of(Dimension.of("rad")) : multiple(function)).on(scale);
    }

    private static Meaning multiple(EssenceElement definition) {
        Rational number = Rational.of(new BigDecimal(definition.attribute("value")));
        return Ucum.parse(definition.attribute("Unit")).meaning().times(number);
    }
}
