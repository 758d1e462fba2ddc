package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A prefix, a unit and a power, such as {@code km**2}. */
public final class SimpleUnit implements UnitTerm {
    private final @Nullable UnitPrefix prefix;
    private final @Nullable UnitDefinition definition;
    private final String symbol;
    private final Rational exponent;
    private final String spelling;
    private final boolean guessed;

    SimpleUnit(@Nullable UnitPrefix prefix, @Nullable UnitDefinition definition, String symbol, Rational exponent,
            String spelling, boolean guessed) {
        this.prefix = prefix;
        this.definition = definition;
        this.symbol = symbol;
        this.exponent = exponent;
        this.spelling = spelling;
        this.guessed = guessed;
    }

    public Optional<UnitPrefix> prefix() {
        return Optional.ofNullable(prefix);
    }

    /** Absent if the unit is unknown, as a quoted one always is. */
    public Optional<UnitDefinition> definition() {
        return Optional.ofNullable(definition);
    }

    /** The symbol without prefix or quotes: {@code m} for {@code km}, and {@code s} for a guessed {@code secs}. */
    public String symbol() {
        return symbol;
    }

    /** The name of the unit without its prefix; the symbol if the unit is unknown. */
    public String name() {
        return definition == null ? symbol : definition.name();
    }

    /** The prefix and the unit as they were written. */
    public String spelling() {
        return spelling;
    }

    public boolean isQuoted() {
        return spelling.endsWith("'");
    }

    public boolean isGuessed() {
        return guessed;
    }

    @Override
    public Rational exponent() {
        return exponent;
    }

    @Override
    public Optional<Dimension> dimension() {
        return definition().map(known -> known.dimension().pow(exponent));
    }

    @Override
    public SimpleUnit reciprocal() {
        return withExponent(exponent.negate());
    }

    @Override
    public boolean passes(Check check, Syntax syntax) {
        if (definition == null || !definition.isKnownIn(syntax)) {
            return check == Check.CONSTRAINTS_SATISFIED;
        }
        return switch (check) {
            case RECOGNISED -> !guessed;
            case RECOGNISED_WITH_GUESSES -> true;
            case RECOMMENDED -> !definition.isDeprecated(syntax);
            case CONSTRAINTS_SATISFIED -> prefix == null || definition.takes(prefix, syntax);
            case CONFORMANT -> passes(Check.RECOMMENDED, syntax) && passes(Check.CONSTRAINTS_SATISFIED, syntax);
        };
    }

    @Override
    public List<String> problems(Syntax syntax) {
        String quoted = '"' + spelling + '"';
        if (!passes(Check.RECOGNISED_WITH_GUESSES, syntax)) {
            return List.of(quoted + (isLost() ? " says that the unit was lost" : " is not a unit in " + syntax));
        }
        List<String> problems = new ArrayList<>();
        if (guessed) {
            problems.add(quoted + " is only guessed to be the " + name());
        }
        if (!passes(Check.RECOMMENDED, syntax)) {
            problems.add(quoted + " is deprecated in " + syntax);
        }
        if (prefix != null && !passes(Check.CONSTRAINTS_SATISFIED, syntax)) {
            problems.add(quoted + " has the prefix " + prefix.name().toLowerCase(Locale.ROOT) + ", which the "
                    + name() + " does not take in " + syntax);
        }
        return problems;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SimpleUnit that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The debugging form, such as {@code [10^3]m^2}. A question mark leads an unknown unit. */
    @Override
    public String toString() {
        return (prefix == null ? "" : "[" + (prefix.isBinary() ? 2 : 10) + '^' + prefix.power() + ']')
                + (definition == null ? '?' + symbol : definition.symbol()) + '^' + exponent;
    }

    SimpleUnit withExponent(Rational power) {
        return new SimpleUnit(prefix, definition, symbol, power, spelling, guessed);
    }

    String prefixSymbol() {
        return prefix == null ? "" : prefix.symbol();
    }

    boolean isLost() {
        return Vocabulary.LOST.contains(spelling);
    }
}
