package io.github.tsmlcheck.internal.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded times and values, right and wrong. They come in spells of one manner, with odd ones in between. */
public final class Readings {
    static final Path RULES = Path.of("target/classes/io/github/tsmlcheck/rules/tsmlcheck.xsl");
    private static final String RIGHT = "uuuu-MM-dd'T'HH:mm:ssXXX";
    private static final List<DateTimeFormatter> LAYOUTS = List.of(RIGHT, "uuuu-MM-dd'T'HH:mm:ss.SSSXXX",
            "uuuu-MM-dd'T'HH:mm:ss", "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSS", "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSS'7Z'",
            "uuuu-MM-dd HH:mm:ssXXX", "uuuu-MM-dd HH:mm", "uuuu-MM-dd HH-mm", "uuuu-MM-dd", "uuuu-MM-ddXXX",
            "uuuu-MM-dd':00'", "uuuu-MM", "uuuu", "uuuuMMdd", "uuuuddMM", "uuuuMMdd'T'HHmmssX", "uuuuMMddHHmmss",
            "uuuuMMddHH", "uuuu-MM-dd'T'HH:mmXXX", "uuuu-MM-dd'T'HHXXX", "uuuu-MM-dd'T'HH:mm:ssxx",
            "uuuu-MM-dd'T'HH:mm:ssx", "uuuu-MM-dd'T'HH:mm:ss' UTC'", "uuuu-MM-dd'T'HH:mm:ss,SS'Z'",
            "uuuu-MM-dd'T'HH:mm:ss+mm:00", "uuuu-dd-MM'T'HH:mm:ssXXX", "uuuu-dd-MM", "uuuu-dd-MM HH:mm:ss",
            "uuuu-MM-dd'T'mm:HH:ssXXX", "uuuu-MM-dd'T24:00:00Z'", "uuuu-MM-dd'T'HH:mm:'60Z'", "dd/MM/uuuu HH:mm",
            "dd-MM-uuuu", "uuuu/MM/dd HH:mm:ss", "uuuu.dd.MM", "HH:mm:ss", "'0000'-MM-dd'T'HH:mm:ssXXX",
            "-uuuu-MM-dd'T'HH:mm:ssXXX", "+uuuu-MM-dd'T'HH:mm:ssXXX", "'1'uuuu-MM-dd'T'HH:mm:ssXXX",
            "'\n  '" + RIGHT + "' '", "'day'D", "ssmmHHuuuu", "''").stream()
            .map(layout -> DateTimeFormatter.ofPattern(layout.equals("''") ? "" : layout, Locale.ROOT)).toList();
    private static final long[] STEPS_IN_MILLIS = {900_000, 900_000, 86_400_000, 400, 0, -900_000, 3_000_000_000L};
    private static final List<String> ODD_VALUES = List.of("", " ", "NaN", "INF", "-INF", "+INF", "1e999", "-0", "0",
            "0.0", "-9999", "-9999.0", "-9.999E3", "9999", "-999.9", "-32768", "1e20", "N/A", "missing", "1,21",
            "1,234", "&lt;0.05", "1.2.3", "1e", ".", "-", ".5", "5.", "+7", "0x1F", "1d", "%4", "%41", "٣", "🌊");
    /** Each number that the rules mention, so that a new rule's limit is tried as soon as it is written. */
    private static final List<BigDecimal> MENTIONED = mentionedNumbers();

    private final Random random;
    private final double oddity;
    private Instant now;
    private long step = STEPS_IN_MILLIS[0];
    private DateTimeFormatter layout = LAYOUTS.get(0).withZone(ZoneOffset.UTC);
    private Supplier<String> values;

    public Readings(Random random) {
        this.random = random;
        oddity = pick(List.of(0.003, 0.02, 0.2));
        now = Instant.parse(pick(List.of("2024-02-20T00:00:00Z", "1969-12-30T00:00:00Z", "1899-12-25T12:00:00Z")));
        values = anyValues();
        if (random.nextBoolean()) {
            layout = anyLayout();
        }
    }

    public static int layouts() {
        return LAYOUTS.size();
    }

    /** A time in any century, in the given layout. */
    public String anyTime(int number) {
        return LAYOUTS.get(number).withZone(ZoneOffset.UTC)
                .format(Instant.ofEpochMilli(random.nextLong(-30_000_000_000_000L, 200_000_000_000_000L)));
    }

    String time() {
        if (happens(0.01)) {
            step = STEPS_IN_MILLIS[random.nextInt(STEPS_IN_MILLIS.length)];
        }
        if (happens(0.005)) {
            layout = anyLayout();
        }
        now = now.plusMillis(happens(oddity) ? step * random.nextInt(-3, 200) : step);
        return (happens(oddity) ? anyLayout() : layout).format(happens(oddity) ? now.minusMillis(step) : now);
    }

    String value() {
        if (happens(0.01)) {
            values = anyValues();
        }
        return (happens(oddity) ? anyValues() : values).get();
    }

    boolean isOdd() {
        return happens(oddity);
    }

    boolean happens(double chance) {
        return random.nextDouble() < chance;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Those numbers, their negatives, and the numbers just beside both. */
    static List<String> aroundMentionedNumbers() {
        BigDecimal little = new BigDecimal("0.001");
        return MENTIONED.stream().flatMap(number -> List.of(number, number.negate()).stream())
                .flatMap(number -> List.of(number.subtract(little), number, number.add(little)).stream())
                .map(BigDecimal::toString).toList();
    }

    private DateTimeFormatter anyLayout() {
        return LAYOUTS.get(random.nextInt(random.nextBoolean() ? 4 : LAYOUTS.size()))
                .withZone(ZoneOffset.ofHours(random.nextInt(3) - 1));
    }

    private Supplier<String> anyValues() {
        String constant = pick(ODD_VALUES);
        return pick(List.of(
                () -> BigDecimal.valueOf(random.nextInt(100_000), 3).toString(),
                () -> BigDecimal.valueOf(random.nextInt(-60_000, 5_000), 2).toString(),
                () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(-9, 24)).toString(),
                () -> Integer.toString(random.nextInt(-300, 300)),
                () -> " " + random.nextGaussian() + "\n",
                () -> random.nextInt(1000) + "," + random.nextInt(2000),
                () -> pick(MENTIONED).toString(),
                () -> pick(ODD_VALUES),
                () -> constant));
    }

    private static List<BigDecimal> mentionedNumbers() {
        try {
            return Pattern.compile("(?<![\\w.])[0-9]{1,20}(\\.[0-9]+)?([eE]-?[0-9]{1,2})?(?![\\w.])")
                    .matcher(Files.readString(RULES).replaceAll("priority=\"[^\"]*\"|rule-[0-9]+", "")).results()
                    .map(MatchResult::group).distinct().map(BigDecimal::new).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
