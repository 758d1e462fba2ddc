package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the user states, since a document cannot prove it. {@code Reviser.Builder} describes each part, and the
 * stylesheets check them.
 *
 * @param zone empty if none is stated; so is the time
 */
public record Assumed(String zone, String time, Map<String, String> units, List<String> gaps,
        Map<String, String> terms, Map<String, String> titles) {

    /** A link may hold an = too, and a code only within an annotation. */
    private static final Pattern PAIR = Pattern.compile("(.+)=((?:[^={}]|\\{[^{}]*+})++)");

    public Assumed {
        units = Map.copyOf(units);
        gaps = List.copyOf(gaps);
        terms = Map.copyOf(terms);
        titles = Map.copyOf(titles);
    }

    public static Assumed of(Profile profile) {
        return new Assumed(profile.value(OptionKey.ASSUME_ZONE).orElse(""),
                profile.value(OptionKey.ASSUME_TIME).orElse(""), profile.units(), profile.values(OptionKey.NO_DATA),
                profile.terms(), profile.titles());
    }

    /** Reads the values of the options, and throws IllegalArgumentException with a message for the user. */
    public static Assumed stated(@Nullable String zone, @Nullable String time, List<String> units, List<String> gaps) {
        Map<String, String> codes = new HashMap<>();
        for (String unit : units) {
            Matcher pair = PAIR.matcher(unit.strip());
            if (!pair.matches()) {
                throw new IllegalArgumentException("--assume-unit takes WRITTEN=CODE, such as 'ft3/s=[ft_i]3/s',"
                        + " and not " + Phrases.quote(unit) + ".");
            }
            String code = pair.group(2).strip();
            String other = codes.put(pair.group(1).strip(), code);
            if (other != null && !other.equals(code)) {
                throw new IllegalArgumentException("--assume-unit gives " + Phrases.quote(pair.group(1).strip())
                        + " two meanings; give it one.");
            }
        }
        gaps.forEach(gap -> given(gap, "--no-data is empty; give a number, nil or none."));
        return new Assumed(given(zone, "--assume-zone is empty; give Z, an offset or a region."),
                given(time, "--assume-time is empty; give a time of day such as 09:00:00."), codes, gaps, Map.of(),
                Map.of());
    }

    /** Takes from a profile whatever is not stated here. */
    public Assumed over(Profile profile) {
        Assumed base = of(profile);
        return new Assumed(zone.isEmpty() ? base.zone : zone, time.isEmpty() ? base.time : time,
                merged(base.units, units), gaps.isEmpty() ? base.gaps : gaps, merged(base.terms, terms),
                merged(base.titles, titles));
    }

    private static String given(@Nullable String value, String ifEmpty) {
        if (value != null && value.isEmpty()) {
            throw new IllegalArgumentException(ifEmpty);
        }
        return value == null ? "" : value;
    }

    private static Map<String, String> merged(Map<String, String> base, Map<String, String> own) {
        Map<String, String> all = new HashMap<>(base);
        all.putAll(own);
        return all;
    }
}
