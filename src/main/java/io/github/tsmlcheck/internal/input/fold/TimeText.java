package io.github.tsmlcheck.internal.input.fold;

import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import net.sf.saxon.value.Whitespace;

/**
 * A time as it is written, right or wrong. Its form is the text with those digits masked that cannot change what is
 * said of it: the fields of an ordinary date and clock time, and all digits of a text that is far from ISO 8601. Two
 * times of one form are as far apart as their masked fields.
 */
final class TimeText {
    static final TimeText NONE = of(new char[0], 0, 0);
    private static final long START_OF_1970 = secondsOf(1970, 1, 1);
    private static final int NO_FIELD = -1;
    private static final int MAX_FRACTION = 9;
    /** Marks a form. No XML document holds this character. */
    private static final char NO_SUCH_DAY = 0xFFFE;

    private final char[] text;
    private final int end;
    private final char[] masked;
    private int at;
    private boolean dayExists;
    private String form = "";
    private long seconds;
    private int nanos;

    private TimeText(char[] text, int end) {
        this.text = text;
        this.end = end;
        masked = Arrays.copyOf(text, end);
    }

    static TimeText of(char[] text, int start, int end) {
        TimeText time = new TimeText(text, end);
        time.read(start);
        return time;
    }

    String form() {
        return form;
    }

    /** What the masked fields give, since the year 0. */
    long seconds() {
        return seconds;
    }

    /** Whether it starts with a day that exists. */
    boolean isRead() {
        return seconds > 0;
    }

    long secondsSince1970() {
        return seconds - START_OF_1970;
    }

    int nanos() {
        return nanos;
    }

    String written() {
        return new String(text, 0, end);
    }

    /** To the start of a day, counting years from March so that a leap day comes last. */
    static long secondsOf(long year, int month, int day) {
        long years = month > 2 ? year : year - 1;
        long leapDays = Math.floorDiv(years, 4) - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
        return 86_400 * (365 * years + leapDays + (153 * ((month + 9) % 12) + 2) / 5 + day);
    }

    private void read(int start) {
        at = start;
        while (at < end && Whitespace.isWhite(text[at])) {
            at++;
        }
        if (isFarFromIso()) {
            form = Digits.masked(text, start, end);
            return;
        }
        if (!readFields()) {
            form = new String(text, start, end - start);
            seconds = 0;
            return;
        }
        form = new String(masked, start, end - start);
        form = dayExists ? form : NO_SUCH_DAY + form;
    }

    /** False if the text is so unusual that any of its digits may matter. */
    private boolean readFields() {
        int year = field(4, 9999);
        boolean extended = skip('-');
        int month = field(2, 99);
        int day = extended == skip('-') ? field(2, 99) : NO_FIELD;
        dayExists = month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        // After a date, ":00" would make the day the hours of a month's offset.
        if (year < 1 || month == NO_FIELD || day == NO_FIELD || !(dayExists || extended)
                || isDigit(at) || is(at, ':')) {
            return false;
        }
        seconds = dayExists ? secondsOf(year, month, day) : 0;
        boolean hasFraction = (skip('T') || skip(' ')) && readClock() && (skip('.') || skip(','));
        if (hasFraction && digitsFrom(at) > MAX_FRACTION) {
            return false;
        }
        for (int scale = 100_000_000; hasFraction && isDigit(at); scale /= 10) {
            nanos += scale * field(1, 9);
        }
        return true;
    }

    /** Stops, and gives false, at a field that is missing or out of the ordinary, such as the hour 24. */
    private boolean readClock() {
        for (int unit = 3600; unit > 0; unit /= 60) {
            int field = field(2, unit == 3600 ? 23 : 59);
            if (field == NO_FIELD) {
                return false;
            }
            seconds += (long) unit * field;
            if (unit > 1) {
                skip(':');
            }
        }
        return true;
    }

    /** Such as 31/05/2024, 2024.05.31 or a count of seconds: no digits would make it a year, a date or a time. */
    private boolean isFarFromIso() {
        int digits = digitsFrom(at);
        int next = at + digits;
        return switch (digits) {
            case 0 -> !is(at, '-');
            case 1, 2, 3 -> true;
            case 4 -> is(next, '/') || is(next, '.');
            case 5, 6, 7, 8 -> false;
            case 9, 10 -> next == end;
            default -> true;
        };
    }

    /** Reads and masks so many digits, if they are there and do not exceed a limit. */
    private int field(int digits, int most) {
        int value = 0;
        for (int i = at; i < at + digits; i++) {
            if (!isDigit(i)) {
                return NO_FIELD;
            }
            value = 10 * value + text[i] - '0';
        }
        if (value > most) {
            return NO_FIELD;
        }
        for (int i = 0; i < digits; i++) {
            masked[at++] = Digits.MASK;
        }
        return value;
    }

    private int digitsFrom(int start) {
        int next = start;
        while (isDigit(next)) {
            next++;
        }
        return next - start;
    }

    private boolean skip(char expected) {
        boolean found = is(at, expected);
        at += found ? 1 : 0;
        return found;
    }

    private boolean is(int index, char expected) {
        return index < end && text[index] == expected;
    }

    private boolean isDigit(int index) {
        return index < end && Digits.is(text[index]);
    }
}
