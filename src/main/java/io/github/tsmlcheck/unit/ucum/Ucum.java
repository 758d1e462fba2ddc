package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.UnitException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The Unified Code for Units of Measure, version 2.2. Thread-safe. */
public final class Ucum {
    private Ucum() {
    }

    public static boolean isValid(String code) {
        return Parser.accepts(code, SymbolTable.STANDARD);
    }

    /**
     * Parses a case-sensitive code, the form that XML documents use.
     *
     * @throws UnitException with the position of the offending part
     */
    public static Unit parse(String code) {
        return new Unit(Parser.parse(code, SymbolTable.STANDARD));
    }

    /** Parses UCUM's other set of codes, in which the pascal is {@code PAL} and {@code PA} a picoampere. */
    public static Unit parseCaseInsensitive(String code) {
        return new Unit(Parser.parse(code, CaseInsensitive.TABLE));
    }

    /** Converts a value as a {@link Converter} does. The last few hundred converters are kept. */
    public static BigDecimal convert(BigDecimal value, String from, String to) {
        return RecentConverters.between(from, to).convert(value);
    }

    /**
     * The long form that UCUM's functional tests define, such as "(meter ^ 3) / (second)". As there and in HL7, the
     * empty string stands for the unity.
     */
    public static String formalName(String code) {
        return code.isEmpty() ? "(unity)" : Wording.formal(parse(code).tree());
    }

    /** Looks up a unit without prefix by its code. */
    public static Optional<Atom> atom(String code) {
        return Optional.ofNullable(SymbolTable.STANDARD.atom(code));
    }

    public static List<Atom> atoms() {
        return SymbolTable.STANDARD.atoms();
    }

    public static List<Prefix> prefixes() {
        return SymbolTable.STANDARD.prefixes();
    }

    /**
     * Looks up a unit, with or without a prefix, by its name in any letter case: "kilometer", "US survey foot".
     *
     * @throws UnitException of kind {@code UNKNOWN_UNIT} if no unit has the name, or several do
     */
    public static Unit named(String name) {
        return Names.find(name, SymbolTable.STANDARD);
    }

    /** The kinds of quantity in the tables, and those of the environmental sciences such as "irradiance", sorted. */
    public static List<String> properties() {
        return Properties.ENTRIES.stream().map(entry -> entry.names().get(0)).distinct().sorted().toList();
    }

    /**
     * The units of one of the {@link #properties()}, or of a synonym such as "discharge", in any letter case.
     *
     * @throws UnitException of kind {@code UNKNOWN_PROPERTY} for any other name
     */
    public static List<Unit> unitsOf(String property) {
        List<Unit> units = Properties.ENTRIES.stream().filter(entry -> entry.isNamed(property))
                .map(Properties.Entry::unit).distinct().toList();
        if (units.isEmpty()) {
            throw new UnitException(UnitException.Kind.UNKNOWN_PROPERTY,
                    '"' + property + "\" is not a known kind of quantity");
        }
        return units;
    }

    private static final class CaseInsensitive {
        static final SymbolTable TABLE = SymbolTable.STANDARD.ignoringCase();
    }
}
