package io.github.tsmlcheck.unit.advice;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Takes off what surrounds or decorates a unit, and leaves ASCII words and operators. */
final class Spelling {
    private record Step(String reason, boolean certain, UnaryOperator<String> change) {
    }

    private static final List<Step> STEPS = List.of(
            new Step("UCUM has only ASCII characters", true, Spelling::toAscii),
            new Step("UCUM has no spaces", true, text -> text.strip().replaceAll("\\s+", " ")),
            new Step("UCUM has no spaces", true, text -> text.replaceFirst("(?i)^per (cent|mille)\\b", "per$1")),
            new Step("UCUM has no abbreviation marks", true,
                    text -> text.replaceAll("(?<=[A-Za-z]{2})\\.(?=[ /]|$)", "")),
            new Step("the brackets are not part of the code", true,
                    text -> text.replaceAll("^\\[([^\\[\\]]*[/ .^][^\\[\\]]*)]$|^\"(.*)\"$", "$1$2")),
            new Step("a number has no commas", false, text -> text.replaceAll("(?<=[1-9]0{0,2}),(?=000)", "")),
            new Step("a product is written with \".\"", false,
                    text -> text.replaceAll("\\bx ?(?=10)", "")),
            new Step(Remarks.COUNT, false,
                    text -> text.replaceFirst("^(?i:number|no) of ", "")
                            .replaceFirst("^# ?(?:of )?(?=[A-Za-z])(?!per |[a-zL]+\\^?-\\d)", "")
                            .replaceFirst("^#", "count")),
            new Step("a column of liquid is no divisor", false,
                    text -> text.replaceAll("(?i)\\b([mc]?m|in|inch|inches|ft)/(Hg|H2O)$", "$1 $2")));

    private Spelling() {
    }

    static Reading normalize(String text) {
        Reading reading = Reading.unchanged(text);
        for (Step step : STEPS) {
            String changed = step.change().apply(reading.code());
            if (!changed.equals(reading.code())) {
                reading = reading.withCode(changed).because(step.reason(), step.certain());
            }
        }
        return reading;
    }

    private static String toAscii(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text;
        }
        // "Â" is what remains of UTF-8 that was read as Latin-1. The caret keeps 10³ from becoming 103.
        String marked = text.replaceAll("Â(?=[°µ²³])", "").replaceAll("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", "^$0")
                .replaceAll("[º˚]", "°");
        String plain = Normalizer.normalize(marked, Normalizer.Form.NFKC).replace("μ", "u").replace("Ω", "Ohm")
                .replace("Å", "Ao").replace("‰", "[ppth]").replace("°", " deg ").replaceAll("[·⋅∙×]", "*")
                .replaceAll("[−–]", "-").replaceAll("[∕⁄]", "/");
        return Normalizer.normalize(plain, Normalizer.Form.NFD).replaceAll("[\\p{M}\\p{Cf}]", "");
    }

    /** The form in which names are compared: lower case, singular, with American spelling and without accents. */
    static String nameKey(String name) {
        StringJoiner key = new StringJoiner(" ");
        for (String word : toAscii(name).toLowerCase(Locale.ROOT).replace('-', ' ').split(" ", -1)) {
            key.add(singular(word).replace("metre", "meter").replace("litre", "liter").replace("gramme", "gram")
                    .replace("deca", "deka"));
        }
        return key.toString().strip().replace("  ", " ");
    }

    private static String singular(String word) {
        return switch (word) {
            case "feet" -> "foot";
            case "inches" -> "inch";
            case "henries" -> "henry";
            case "celsius" -> word;
            default -> word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        };
    }
}
