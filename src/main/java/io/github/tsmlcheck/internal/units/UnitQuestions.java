package io.github.tsmlcheck.internal.units;

import static io.github.tsmlcheck.internal.units.UnitWords.quoted;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.syntax.Syntax;
import io.github.tsmlcheck.unit.syntax.Translator;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Substance;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers questions about units as a user types them. Each method may throw a {@link UnitRefusal}. */
public final class UnitQuestions {
    public static final String SYNTAXES = "ucum, vounits, fits, ogip or cds";
    public static final int MAX_DIGITS = 1000;

    private final String optionPrefix;
    private final Consumer<String> warnings;

    public record Amount(String value, String unit) {
    }

    /** The property is the kind of quantity, which only a single unit of UCUM's table has. */
    public record Match(String code, String name, Optional<String> property) {
    }

    /** The prefix comes before the name of an option, where a message gives one. Warnings are sentences. */
    public UnitQuestions(String optionPrefix, Consumer<String> warnings) {
        this.optionPrefix = optionPrefix;
        this.warnings = warnings;
    }

    /** The syntax to check in; absent for UCUM. */
    public Optional<Syntax> syntaxToCheck(String name, boolean guess) {
        Optional<Syntax> syntax = syntax("syntax", name);
        if (guess && syntax.isEmpty()) {
            throw UnitRefusal.ofUsage(option("guess") + " needs " + option("syntax") + " vounits, fits, ogip or cds.");
        }
        return syntax;
    }

    public Amount convert(BigDecimal value, String from, String to, @Nullable Substance substance, int digits) {
        if (digits < 1 || digits > MAX_DIGITS) {
            throw UnitRefusal.ofUsage(option("digits") + " takes 1 to " + MAX_DIGITS + ", not " + digits + '.');
        }
        Unit source = parse(from);
        Unit target = parse(to);
        try {
            Converter converter =
                    substance == null ? source.converterTo(target) : source.converterTo(target, substance);
            converter.assumption().ifPresent(assumption ->
                    warnings.accept(assumption + "; give the true one with " + option("charge") + "."));
            return new Amount(converter.convert(value, new MathContext(digits, RoundingMode.HALF_EVEN)).toPlainString(),
                    target.toString());
        } catch (UnitException e) {
            throw UnitRefusal.ofUnit(UnitWords.sentence(e));
        }
    }

    public @Nullable Substance substance(@Nullable String molarMass, @Nullable Integer charge) {
        try {
            Substance weighed =
                    molarMass == null ? null : Substance.ofMolarMass(number(option("molar-mass"), molarMass));
            if (charge == null) {
                return weighed;
            }
            return weighed == null ? Substance.ofCharge(charge) : weighed.withCharge(charge);
        } catch (UnitException e) {
            throw UnitRefusal.ofUsage(UnitWords.sentence(e));
        }
    }

    public static BigDecimal number(String role, String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw UnitRefusal.ofUsage(role + " must be a number such as 2.5 or 1e-3, not " + quoted(text) + '.');
        }
    }

    public static List<Match> search(String words) {
        return UnitAdvisor.search(words).stream()
                .map(unit -> new Match(unit.code(), unit.displayName(), Ucum.atom(unit.code()).map(Atom::property)))
                .toList();
    }

    public String translate(String text, String from, String to) {
        syntax("to", to);
        if (syntax("from", from).isEmpty()) {
            parse(text);
        }
        try {
            return Translator.translate(text, from, to);
        } catch (UnitException e) {
            throw UnitRefusal.ofUnit("Cannot translate " + quoted(text) + ": " + e.getMessage() + '.');
        }
    }

    private Optional<Syntax> syntax(String option, String name) {
        try {
            return Translator.syntax(name);
        } catch (UnitException e) {
            throw UnitRefusal.ofUsage(option(option) + " takes " + SYNTAXES + ", not " + quoted(name) + '.');
        }
    }

    /** An invalid code is refused, and a false friend gets a warning. */
    private Unit parse(String code) {
        Unit unit;
        try {
            unit = Ucum.parse(code);
        } catch (UnitException e) {
            throw UnitRefusal.ofUnit(quoted(code) + " is not a UCUM code: " + UnitAdvisor.problem(code).orElseThrow()
                    + UnitWords.advice(UnitAdvisor.suggest(code)) + '.');
        }
        if (UnitAdvisor.isFalseFriend(code)) {
            warnings.accept(quoted(code) + " means " + UnitWords.meaning(unit)
                    + UnitWords.advice(UnitAdvisor.probablyMeant(code)) + '.');
        }
        return unit;
    }

    private String option(String name) {
        return optionPrefix + name;
    }
}
