package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Translates by meaning, between UCUM and the four syntaxes. What has no exact counterpart is refused with a
 * {@link UnitException} of kind {@code INEXPRESSIBLE}.
 */
public final class Translator {
    /** The special units of UCUM that have a counterpart, though only as a whole. */
    private static final Map<String, UnitExpression> SPECIAL_UNITS = Map.of(
            "dB", Syntax.VOUNITS.parse("dB"),
            "B[W]", Syntax.VOUNITS.parse("log(W)"),
            "B[kW]", Syntax.VOUNITS.parse("log(kW)"),
            "[m/s2/Hz^(1/2)]", Syntax.VOUNITS.parse("m.s**-2.Hz**(-1/2)"));

    private Translator() {
    }

    public static Unit toUcum(UnitExpression expression) {
        for (Map.Entry<String, UnitExpression> special : SPECIAL_UNITS.entrySet()) {
            if (special.getValue().equals(expression)) {
                return Ucum.parse(special.getKey());
            }
        }
        return ToUcum.translate(expression);
    }

    /** An expression of units that the syntax knows, and can {@linkplain Syntax#write write}. */
    public static UnitExpression fromUcum(Unit unit, Syntax syntax) {
        UnitExpression special = SPECIAL_UNITS.get(unit.code());
        return syntax.parse(syntax.write(special != null ? special : FromUcum.translate(unit, syntax)));
    }

    /**
     * Translates a string. A unit that the target lacks is put in terms of others, as the erg is for CDS.
     *
     * @param from "ucum", "vounits", "fits", "ogip" or "cds", in any letter case
     * @param to likewise
     * @throws UnitException of kind {@code UNKNOWN_SYNTAX} if either is none of these
     */
    public static String translate(String text, String from, String to) {
        Optional<Syntax> source = syntax(from);
        Optional<Syntax> target = syntax(to);
        if (source.isEmpty()) {
            Unit unit = Ucum.parse(text);
            return target.map(syntax -> syntax.write(fromUcum(unit, syntax))).orElse(unit.code());
        }
        UnitExpression expression = source.get().parse(text);
        return target.map(syntax -> rewrite(expression, syntax)).orElseGet(() -> toUcum(expression).code());
    }

    private static String rewrite(UnitExpression expression, Syntax syntax) {
        try {
            return syntax.write(expression);
        } catch (UnitException asItStands) {
            try {
                return syntax.write(fromUcum(toUcum(expression), syntax));
            } catch (UnitException byMeaning) {
                asItStands.addSuppressed(byMeaning);
                throw asItStands;
            }
        }
    }

    /** The syntax that has a name, in any letter case; absent for "ucum". */
    public static Optional<Syntax> syntax(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        Optional<Syntax> syntax = Arrays.stream(Syntax.values()).filter(one -> one.name().equals(upper)).findFirst();
        if (syntax.isEmpty() && !upper.equals("UCUM")) {
            throw new UnitException(Kind.UNKNOWN_SYNTAX,
                    '"' + name + "\" is not one of ucum, vounits, fits, ogip and cds");
        }
        return syntax;
    }
}
