package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Table;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The URI of a unit in a known registry. It is read by that registry's naming rules, and never resolved. */
record UnitUri(Registry registry, String entry) {
    private static final String WEB = "https?://(?:www\\.)?";
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** Group 1 of each pattern is the entry. */
    enum Registry {
        OGC("OGC", "(?:urn:[a-z-]+:def:(?:uom|unit):[^:]*:(?:[^:]*:)?|" + WEB
                + "opengis\\.net/def/uom/[^/]+/(?:[\\d.]+/)?)(.+)"),
        QUDT("QUDT", "(?:" + WEB
                + "(?:qudt\\.org/(?:[\\d.]+/)?vocab|data\\.nasa\\.gov/qudt/owl)/unit[/#]|unit:)(.+?)/?"),
        WMO("WMO", WEB + "codes\\.wmo\\.int/(?:common|wmdr)/unit/_?(.+?)/?"),
        EIONET("Eionet", WEB
                + "dd\\.eionet\\.europa\\.eu/vocabulary(?:concept)?/(?:uom/[^/]+|wise/Uom)/(.+?)(?:/view|/)?"),
        P06("NERC P06", "(?:" + WEB
                + "vocab\\.nerc\\.ac\\.uk/collection/P06/[^/]+/|SDN:P061?:\\d*:)(\\w+)(?:/\\d+)?/?");

        private final String title;
        private final Pattern pattern;

        Registry(String title, String pattern) {
            this.title = title;
            this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        }
    }

    static Optional<UnitUri> of(String text) {
        if (text.contains(":")) {
            for (Registry registry : Registry.values()) {
                Matcher uri = registry.pattern.matcher(text.strip());
                if (uri.matches()) {
                    return Optional.of(new UnitUri(registry, decoded(uri.group(1))));
                }
            }
        }
        return Optional.empty();
    }

    List<Reading> readings() {
        List<Reading> readings = switch (registry) {
            // A number is a key, as in EPSG's register.
            case OGC -> entry.matches("\\d+") ? List.of() : Suggester.read(entry);
            case QUDT -> QudtName.read(entry).map(List::of).orElseGet(this::inCamelCase);
            // WMO writes the space of a product as an underscore.
            case WMO -> listed("wmo:").orElseGet(() -> Suggester.read(entry.replace('_', ' ')));
            case EIONET -> Suggester.read(entry);
            case P06 -> listed("p06:").orElse(List.of());
        };
        return readings.stream().map(Reading.of("", "UCUM has no URIs", true)::then).toList();
    }

    /** A clause for a URI that has no reading. */
    String advice() {
        return '"' + entry + "\" is an entry of " + registry.title + " that must be looked up there";
    }

    /** The first version of QUDT spelled names out: "MeterPerSecond". */
    private List<Reading> inCamelCase() {
        return entry.matches("(?:[A-Z][a-z]{2,}+)++") ? Suggester.read(entry.replaceAll("(?<=.)(?=[A-Z])", " "))
                : List.of();
    }

    private Optional<List<Reading>> listed(String prefix) {
        return Optional.ofNullable(Entries.TABLE.get(prefix + entry)).map(row -> Reading.of(entry, row));
    }

    /** In a path, a plus sign is no space. A percent sign without its digits is taken as it stands. */
    private static String decoded(String text) {
        return URLDecoder.decode(STRAY_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"),
                StandardCharsets.UTF_8);
    }

    private static final class Entries {
        static final Map<String, Table.Row> TABLE = Table.byKey(UnitUri.class, "registries.txt");
    }
}
