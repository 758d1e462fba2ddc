package io.github.tsmlcheck.internal.rewrite.verify;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a mended time is the old one, with no more added than the user stated. */
final class TimeComparison {
    private static final String OFFSET =
            "(?<zone>Z|UTC|GMT|(?<sign>[+-])(?<hours>[0-9]{1,2})(?::?(?<minutes>[0-9]{2}))?)";
    private static final Pattern ZONE = Pattern.compile(OFFSET, Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME = Pattern.compile("(?<y>[0-9]{4})-?(?<mo>[0-9]{2})-?(?<d>[0-9]{2})"
            + "(?:[T ](?<h>[0-9]{2})(?::?(?<mi>[0-9]{2})(?::?(?<s>[0-9]{2})(?:[.,](?<f>[0-9]+))?)?)?)? ?"
            + OFFSET + "?", Pattern.CASE_INSENSITIVE);
    private static final String EVERYDAY = "0000-00-00T00:00:00+00:00";
    private static final int END_OF_SECONDS = EVERYDAY.indexOf('+');

    private final @Nullable ZoneId zone;
    private final @Nullable Long clock;

    /** The seconds are those of the day, and may be 24 hours' worth. */
    private record Time(LocalDate day, @Nullable Long seconds, String fraction, @Nullable ZoneOffset offset) {
    }

    /** Each is empty if it is not stated. */
    TimeComparison(String zone, String time) {
        Matcher offset = ZONE.matcher(zone.strip());
        this.zone = zone.isEmpty() ? null : offset.matches() ? offset(offset) : ZoneId.of(zone);
        Time stated = read("2000-01-01T" + time);
        clock = stated == null ? null : stated.seconds();
    }

    boolean isSame(String before, String after) {
        if (before.equals(after)) {
            return true;
        }
        Time old = read(before);
        Time mended = read(after);
        if (old == null || mended == null) {
            // Years before 0 or after 9999 can only be given a zone.
            return zone != null && after.startsWith(before) && ZONE.matcher(after.substring(before.length())).matches();
        }
        Long seconds = mended.seconds();
        if (seconds == null || !seconds.equals(old.seconds() == null ? clock : old.seconds())
                || !old.day().equals(mended.day()) || !old.fraction().equals(mended.fraction())) {
            return false;
        }
        if (old.offset() != null || mended.offset() == null) {
            return Objects.equals(old.offset(), mended.offset());
        }
        return zone != null && zone.getRules().getValidOffsets(mended.day().atStartOfDay().plusSeconds(seconds))
                .equals(List.of(mended.offset()));
    }

    private static @Nullable Time read(String text) {
        try {
            if (isEveryday(text)) {
                return new Time(LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10)),
                        digits(text, 11, 13) * 3600L + digits(text, 14, 16) * 60L + digits(text, 17, 19), "",
                        text.length() == END_OF_SECONDS ? null : ZoneOffset.of(text.substring(END_OF_SECONDS)));
            }
            Matcher time = TIME.matcher(text);
            return !time.matches() ? null : new Time(
                    LocalDate.of(number(time, "y"), number(time, "mo"), number(time, "d")),
                    time.group("h") == null ? null
                            : number(time, "h") * 3600L + number(time, "mi") * 60L + number(time, "s"),
                    Objects.requireNonNullElse(time.group("f"), ""), time.group("zone") == null ? null : offset(time));
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Whether it can be read by position, which is many times quicker. */
    private static boolean isEveryday(String text) {
        if (text.length() != EVERYDAY.length() && text.length() != END_OF_SECONDS
                && !(text.length() == END_OF_SECONDS + 1 && text.endsWith("Z"))) {
            return false;
        }
        for (int i = 0; i < (text.length() == EVERYDAY.length() ? text.length() : END_OF_SECONDS); i++) {
            char found = text.charAt(i);
            boolean fits = switch (EVERYDAY.charAt(i)) {
                case '0' -> found >= '0' && found <= '9';
                case 'T' -> found == 'T' || found == ' ';
                case '+' -> found == '+' || found == '-';
                default -> found == EVERYDAY.charAt(i);
            };
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    private static int digits(String text, int start, int end) {
        return Integer.parseInt(text, start, end, 10);
    }

    private static ZoneOffset offset(Matcher match) {
        int seconds = number(match, "hours") * 3600 + number(match, "minutes") * 60;
        return ZoneOffset.ofTotalSeconds("-".equals(match.group("sign")) ? -seconds : seconds);
    }

    private static int number(Matcher match, String group) {
        String digits = match.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
