package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the UCUM code that a person meant. */
public final class UnitAdvisor {
    private static final Map<String, String> IDIOMS = Map.of("cumec", "m3/s", "cumecs", "m3/s", "degC", "Cel",
            "percent", "%", "cfs", "[ft_i]3/s", "mm/hr", "mm/h", "urn:ogc:def:uom:udunits:2:Cel", "Cel");
    private static final Map<String, String> FALSE_FRIENDS = Map.of("ft", "[ft_i]", "ft3/s", "[ft_i]3/s");

    private UnitAdvisor() {
    }

    public static List<Suggestion> suggest(String code) {
        return sureReplacement(code).stream().map(idiom -> new Suggestion(idiom, "it is a common name")).toList();
    }

    public static Optional<String> sureReplacement(String code) {
        return Optional.ofNullable(IDIOMS.get(code));
    }

    public static boolean isFalseFriend(String code) {
        return FALSE_FRIENDS.containsKey(code) || (Ucum.isValid(code) && code.matches("\\d+") && !code.equals("1"));
    }

    public static List<Suggestion> probablyMeant(String code) {
        return Optional.ofNullable(FALSE_FRIENDS.get(code)).stream()
                .map(meant -> new Suggestion(meant, "\"ft\" is a femtotonne")).toList();
    }
}
