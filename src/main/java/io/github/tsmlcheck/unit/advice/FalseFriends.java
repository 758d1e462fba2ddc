package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the valid codes that almost surely mean something else. */
final class FalseFriends {
    private static final Map<String, Habits.Entry> TABLE = Habits.read("false-friends.txt");
    private static final Pattern ANNOTATION = Pattern.compile("\\{[^}]*+}");
    /** An annotation, or a symbol (group 1) and its exponent. */
    private static final Pattern PART =
            Pattern.compile("\\{[^}]*+}|((?:[A-Za-z_%']|\\[[^]]*+])++)([+-]?\\d++)?");
    private static final Pattern PRODUCT_AFTER_DIVISION = Pattern.compile("([^/(){}]++)/([^/(){}]+\\.[^/(){}]+)");

    private FalseFriends() {
    }

    /** What a valid code was probably meant to be, which may be unknown; absent if it is no false friend. */
    static Optional<List<String>> meant(String code) {
        String bare = ANNOTATION.matcher(code).replaceAll("");
        Habits.Entry whole = TABLE.get(bare);
        if (whole != null) {
            String remark = code.startsWith(bare + '{') ? code.substring(bare.length()) : "";
            return Optional.of(whole.codes().stream().map(meant -> meant + remark).filter(Ucum::isValid).toList());
        }
        if (!code.equals("1") && code.chars().allMatch(c -> c == '.' || Character.isDigit(c))) {
            return Optional.of(List.of());
        }
        String mended = PART.matcher(code).replaceAll(part -> Matcher.quoteReplacement(mend(part, code)));
        if (!mended.equals(code)) {
            return Optional.of(Ucum.isValid(mended) ? List.of(mended) : List.of());
        }
        return regrouped(code);
    }

    private static String mend(MatchResult part, String code) {
        Habits.Entry entry = TABLE.get("*" + part.group(1));
        if (entry == null) {
            return part.group();
        }
        String meant = entry.codes().get(0);
        boolean alone = part.group().equals(code) && part.group(2) == null;
        return (meant.contains("/") && !alone ? '(' + meant + ')' : meant)
                + (part.group(2) == null ? "" : part.group(2));
    }

    /** UCUM reads from left to right, so kg/m2.s multiplies by the second. */
    private static Optional<List<String>> regrouped(String code) {
        Matcher parts = PRODUCT_AFTER_DIVISION.matcher(code);
        String grouped = parts.matches() ? parts.group(1) + "/(" + parts.group(2) + ')' : "";
        return Ucum.isValid(grouped) && Everyday.isMeasured(Ucum.parse(grouped))
                && !Everyday.isMeasured(Ucum.parse(code)) ? Optional.of(List.of(grouped)) : Optional.empty();
    }
}
