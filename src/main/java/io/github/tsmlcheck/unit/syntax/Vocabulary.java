package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells what a word is: which prefix, and which unit. */
final class Vocabulary {
    static final List<UnitDefinition> DEFINITIONS = read();
    /** The words that stand for a unit that was lost. They are not a micro-"nknown". */
    static final Set<String> LOST = Set.of("unknown", "UNKNOWN");

    private static final Map<Syntax, Map<String, UnitDefinition>> BY_SYMBOL = bySymbol();
    private static final List<Function<String, @Nullable UnitDefinition>> GUESSES = List.of(
            word -> word.matches("deg(ree)?s?") ? find("deg") : null,
            word -> word.matches("sec(ond)?s?") ? find("s") : null,
            word -> word.endsWith("s") ? find(word.substring(0, word.length() - 1)) : null,
            Vocabulary::find);

    private Vocabulary() {
    }

    private static List<UnitDefinition> read() {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("known-units.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines()
                    .filter(line -> !line.startsWith("#")).map(UnitDefinition::new).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<Syntax, Map<String, UnitDefinition>> bySymbol() {
        Map<Syntax, Map<String, UnitDefinition>> index = new EnumMap<>(Syntax.class);
        for (Syntax syntax : Syntax.values()) {
            Map<String, UnitDefinition> symbols = new HashMap<>();
            DEFINITIONS.forEach(unit -> unit.symbols(syntax).forEach(symbol -> symbols.put(symbol, unit)));
            index.put(syntax, symbols);
        }
        return index;
    }

    static @Nullable UnitDefinition find(String symbol, Syntax syntax) {
        return BY_SYMBOL.getOrDefault(syntax, Map.of()).get(symbol);
    }

    private static @Nullable UnitDefinition find(String symbol) {
        for (Syntax syntax : Syntax.values()) {
            UnitDefinition definition = find(symbol, syntax);
            if (definition != null) {
                return definition;
            }
        }
        return null;
    }

    /** Splits a word once, whether or not the rest is a unit, as the standard demands: "furlong" has a prefix. */
    static SimpleUnit read(String word, Syntax syntax) {
        UnitPrefix prefix = find(word, syntax) != null || LOST.contains(word) ? null : prefixOf(word, syntax);
        String symbol = prefix == null ? word : word.substring(prefix.symbol().length());
        return new SimpleUnit(prefix, find(symbol, syntax), symbol, Rational.ONE, word, false);
    }

    private static @Nullable UnitPrefix prefixOf(String word, Syntax syntax) {
        for (UnitPrefix prefix : UnitPrefix.values()) {
            if (word.length() > prefix.symbol().length() && word.startsWith(prefix.symbol())) {
                UnitDefinition rest = find(word.substring(prefix.symbol().length()), syntax);
                if (!prefix.isBinary() || (rest != null && rest.takes(prefix, syntax))) {
                    return prefix;
                }
            }
        }
        return null;
    }

    /** The first guess that fits the unknown part of a unit, or else its whole word. */
    static SimpleUnit guess(SimpleUnit unit) {
        if (unit.definition().isPresent()) {
            return unit;
        }
        for (Function<String, @Nullable UnitDefinition> guess : GUESSES) {
            UnitDefinition rest = guess.apply(unit.symbol());
            UnitDefinition found = rest != null ? rest : guess.apply(unit.spelling());
            if (found != null) {
                return new SimpleUnit(rest != null ? unit.prefix().orElse(null) : null, found, found.symbol(),
                        unit.exponent(), unit.spelling(), true);
            }
        }
        return unit;
    }
}
