package io.github.tsmlcheck.unit.advice;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off what surrounds or decorates a unit, and leaves ASCII words and operators. */
final class Spelling {
    private record Step(String reason, boolean certain, UnaryOperator<String> change) {
    }

    private static final Pattern URI = Pattern.compile("(?i)(?:urn:[a-z-]+:def:(?:uom|unit):[^:]*:(?:[^:]*:)?"
            + "|https?://www\\.opengis\\.net/def/uom/[^/]+/(?:[\\d.]+/)?|https?://qudt\\.org/vocab/unit[/#])"
            + "(?!\\d+$)(.+)");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final Pattern QUALIFIER = Pattern.compile("(?i)(?<=\\S)(?: ?(@) ?| (as|at) )([\\w .+-]+)$");

    private static final List<Step> STEPS = List.of(
            new Step("UCUM has no URIs", true, text -> fromUri(text.strip())),
            new Step("UCUM has only ASCII characters", true, Spelling::toAscii),
            new Step("UCUM has no spaces", true, text -> text.strip().replaceAll("\\s+", " ")),
            new Step("UCUM has no abbreviation marks", true,
                    text -> text.replaceAll("(?<=[A-Za-z]{2})\\.(?=[ /]|$)", "")),
            new Step("the brackets are not part of the code", true,
                    text -> text.replaceAll("^\\[([^\\[\\]]*[/ .^][^\\[\\]]*)]$|^\"(.*)\"$", "$1$2")),
            new Step("a remark goes in curly braces", false, Spelling::withAnnotations));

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

    private static String fromUri(String text) {
        Matcher uri = URI.matcher(text);
        return !uri.matches() ? text : ESCAPE.matcher(uri.group(1)).replaceAll(
                escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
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

    private static String withAnnotations(String text) {
        String qualified = QUALIFIER.matcher(text).replaceAll(match -> "{" + (match.group(1) == null
                ? match.group(2).toLowerCase(Locale.ROOT) + '_' : "@") + match.group(3).replace(' ', '_') + '}');
        return qualified.replaceAll("(?<=\\b[kmun]?g)[ -](C|N|P|S|O2|CO2|CH4|NO3|NH4|PO4|CaCO3)\\b", "{$1}")
                .replaceAll("(?i)(?<=\\S) (a\\.?s\\.?l\\.?|a?msl|AHD|AOD|NAVD ?88|NGVD ?29)$", "{$1}")
                .replaceAll("(?i)(?<=%) ?(RH|sat|saturation|vol)$", "{$1}").replaceAll(" (?=[^{}]*})", "_");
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
