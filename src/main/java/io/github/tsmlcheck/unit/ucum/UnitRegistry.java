package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * UCUM's units and an application's own. Immutable. What is defined here stays here: {@link Ucum} never accepts it,
 * and a unit that uses it is not {@linkplain Unit#isUcum() UCUM}.
 */
public final class UnitRegistry {
    private final SymbolTable table;

    /** A registry with UCUM's units alone. */
    public UnitRegistry() {
        this(SymbolTable.STANDARD);
    }

    private UnitRegistry(SymbolTable table) {
        this.table = table;
    }

    /**
     * A registry with one more unit, which takes no prefix.
     *
     * @param code letters and underscores, which may stand in square brackets; it must not have a meaning yet
     * @param value how many of the definition make one of the new unit
     * @param definition an expression of this registry, on a ratio scale
     */
    public UnitRegistry with(String code, String name, BigDecimal value, String definition) {
        return with(code, name, value, definition, false);
    }

    private UnitRegistry with(String code, String name, BigDecimal value, String definition, boolean metric) {
        if (!code.matches("[A-Za-z_]+|\\[[A-Za-z0-9_']+]") || name.isBlank()) {
            throw new UnitException(Kind.SYNTAX,
                    "a unit needs a name, and a code of letters and underscores or in square brackets");
        }
        requireUnused(code);
        if (metric) {
            table.prefixes().forEach(prefix -> requireUnused(prefix.code() + code));
        }
        if (value.signum() <= 0) {
            throw new UnitException(Kind.UNDEFINED_VALUE, "the size of a unit must be above zero");
        }
        Unit unit = parse(definition);
        if (unit.isSpecial()) {
            throw new UnitException(Kind.SPECIAL_UNIT,
                    '"' + definition + "\" is not on a ratio scale and cannot define a unit");
        }
        EssenceElement row = new EssenceElement("unit",
                Map.of("Code", code, "CODE", code, "class", "own", "isMetric", metric ? "yes" : "no"),
                List.of(new EssenceElement("name", Map.of(), List.of(), name)), "");
        return new UnitRegistry(table.with(new Atom(row, unit.meaning().times(Rational.of(value)))));
    }

    /** As {@link #with}, for a unit that takes prefixes. The code must have no meaning yet with any of them. */
    public UnitRegistry withMetric(String code, String name, BigDecimal value, String definition) {
        return with(code, name, value, definition, true);
    }

    public Unit parse(String code) {
        return new Unit(Parser.parse(code, table));
    }

    /** As {@link Ucum#named}, with this registry's own units too. */
    public Unit named(String name) {
        return Names.find(name, table);
    }

    private void requireUnused(String code) {
        if (table.resolve(code, 1) != null) {
            throw new UnitException(Kind.SYNTAX, '"' + code + "\" already means " + parse(code).displayName());
        }
    }
}
