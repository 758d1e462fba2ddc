package io.github.tsmlcheck.internal.profile;

import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.report.Format;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The long options of the commands, as keys of a profile. Each reads its value into what the flag would be given. */
public enum OptionKey {
    FORMAT(one(entry -> entry.oneOf(List.of(Format.values())))),
    OUTPUT(one(Entry::path)),
    PHASE(one(entry -> entry.oneOf(List.of(Phase.values())))),
    FAIL_ON(one(entry -> entry.oneOf(List.of(Severity.ERROR, Severity.WARNING)))),
    IGNORE(entry -> entry.items().stream().flatMap(item -> Stream.of(item.text().split(","))).map(String::strip)
            .toList()),
    MAX_PER_RULE(one(entry -> entry.wholeNumber(0, Integer.MAX_VALUE))),
    MAX_SIZE(one(entry -> ByteSize.parse(entry.value().toString()).orElseThrow(() -> entry.takes(ByteSize.EXPECTED))
            .toString())),
    JOBS(one(entry -> entry.wholeNumber(1, Integer.MAX_VALUE))),
    NO_SCHEMA(one(Entry::flag)),
    CATALOG(one(Entry::path)),
    RULES(several(Entry::path)),
    OFFLINE(one(Entry::flag)),
    RESOLVE_LINKS(one(Entry::flag)),
    ALLOW_PRIVATE_ADDRESSES(one(Entry::flag)),
    ASSUME_ZONE(one(OptionKey::zone)),
    ASSUME_TIME(one(OptionKey::timeOfDay)),
    ASSUME_UNIT(several(OptionKey::unitPair)),
    NO_DATA(several(OptionKey::gapMarker)),
    TO(one(Entry::unit)),
    PORT(one(entry -> entry.wholeNumber(0, 65_535))),
    HOST(one(Entry::text)),
    PUBLIC_HOST(several(Entry::text));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Entry, List<String>> reader;

    OptionKey(Function<Entry, List<String>> reader) {
        this.reader = reader;
    }

    /** The key, which is the flag without its hyphens. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<String> read(Entry entry) {
        return reader.apply(entry);
    }

    private static Function<Entry, List<String>> one(Function<Entry, String> reader) {
        return entry -> List.of(reader.apply(entry));
    }

    private static Function<Entry, List<String>> several(Function<Entry, String> reader) {
        return entry -> entry.items().stream().map(reader).toList();
    }

    private static String zone(Entry entry) {
        String zone = entry.text();
        if (zone.matches("Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00)")
                || (zone.contains("/") && ZoneId.getAvailableZoneIds().contains(zone))) {
            return zone;
        }
        throw entry.fault("assume-zone takes Z, an offset such as +10:00 or a region such as Europe/Rome, not "
                + Phrases.quote(zone) + Nearest.advice(zone, ZoneId.getAvailableZoneIds().stream()
                        .filter(region -> zone.contains("/") && region.contains("/")).toList()).orElse("."));
    }

    private static String timeOfDay(Entry entry) {
        String time = entry.value() instanceof LocalTime unquoted ? DateTimeFormatter.ISO_LOCAL_TIME.format(unquoted)
                : entry.text();
        if (time.matches("([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]|24:00:00")) {
            return time;
        }
        throw entry.takes("a time of day such as \"09:00:00\"");
    }

    private static String unitPair(Entry entry) {
        int sign = entry.text().lastIndexOf('=');
        if (sign < 1) {
            throw entry.takes("WRITTEN=CODE, such as \"ft3/s=[ft_i]3/s\"");
        }
        return entry.text().substring(0, sign + 1) + entry.unit(entry.text().substring(sign + 1));
    }

    private static String gapMarker(Entry entry) {
        String marker = entry.value() instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).toPlainString() : entry.value().toString();
        if (marker.matches("none|nil|NaN|[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?")) {
            return marker;
        }
        throw entry.takes("numbers such as [-9999], \"NaN\", \"nil\" or \"none\"");
    }
}
