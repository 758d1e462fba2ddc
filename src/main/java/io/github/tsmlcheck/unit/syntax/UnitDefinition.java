package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.ucum.Quantity;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A unit that at least one of the syntaxes knows, whatever its symbol there. There is one instance of each. */
public final class UnitDefinition {
    private record Usage(List<String> symbols, String flags) {
        static final Usage NONE = new Usage(List.of(), "");
    }

    private final String name;
    private final Dimension dimension;
    private final Map<Syntax, Usage> usages = new EnumMap<>(Syntax.class);
    private final String ucum;

    /** Reads a line of known-units.txt. */
    UnitDefinition(String line) {
        List<String> columns = List.of(line.split(" *\\| *", -1));
        this.name = columns.get(0);
        this.dimension = dimension(columns.get(1));
        int column = 2;
        for (Syntax syntax : Syntax.values()) {
            String[] usage = (columns.get(column++) + ':').split(":", -1);
            usages.put(syntax, usage[0].equals("-") ? Usage.NONE : new Usage(List.of(usage[0].split(",")), usage[1]));
        }
        this.ucum = columns.get(column);
    }

    private static Dimension dimension(String text) {
        Dimension product = Dimension.NONE;
        for (String power : text.equals("1") ? new String[0] : text.split(" ")) {
            String base = power.replaceAll("[-\\d]", "");
            int exponent = base.equals(power) ? 1 : Integer.parseInt(power.substring(base.length()));
            product = product.multiply(Dimension.of(base).pow(Rational.of(exponent)));
        }
        return product;
    }

    public static List<UnitDefinition> all() {
        return Vocabulary.DEFINITIONS;
    }

    /** The unit that a symbol, without prefix, stands for in a syntax. */
    public static Optional<UnitDefinition> of(String symbol, Syntax syntax) {
        return Optional.ofNullable(Vocabulary.find(symbol, syntax));
    }

    public String name() {
        return name;
    }

    /** In the bases {@code L M T I Th N J}. Angles and counts have none. */
    public Dimension dimension() {
        return dimension;
    }

    /** The unit's symbols in a syntax, the preferred one first; none if the syntax lacks the unit. */
    public List<String> symbols(Syntax syntax) {
        return usage(syntax).symbols();
    }

    public boolean isDeprecated(Syntax syntax) {
        return usage(syntax).flags().contains("d");
    }

    public boolean takes(UnitPrefix prefix, Syntax syntax) {
        String flags = usage(syntax).flags();
        return flags.contains(prefix.isBinary() ? "b" : "s") || (prefix == UnitPrefix.MILLI && flags.contains("m"));
    }

    @Override
    public String toString() {
        return name;
    }

    boolean isKnownIn(Syntax syntax) {
        return !symbols(syntax).isEmpty();
    }

    /** The preferred symbol of the first syntax that has one. */
    String symbol() {
        return usages.values().stream().flatMap(usage -> usage.symbols().stream()).findFirst().orElseThrow();
    }

    /** Whether one of this unit is exactly one of a UCUM code. */
    boolean is(String ucumCode) {
        return ucum.equals(ucumCode);
    }

    Quantity inUcum() {
        if (ucum.startsWith("!")) {
            throw new UnitException(Kind.INEXPRESSIBLE, "the " + name + ucum.substring(1));
        }
        int space = ucum.indexOf(' ');
        return Quantity.of(space < 0 ? BigDecimal.ONE : new BigDecimal(ucum.substring(0, space)),
                ucum.substring(space + 1));
    }

    private Usage usage(Syntax syntax) {
        return usages.getOrDefault(syntax, Usage.NONE);
    }
}
