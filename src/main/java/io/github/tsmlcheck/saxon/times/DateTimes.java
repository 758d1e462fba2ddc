package io.github.tsmlcheck.saxon.times;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import net.sf.saxon.lib.ConversionRules;
import net.sf.saxon.str.StringView;
import net.sf.saxon.value.DateTimeValue;
import org.jspecify.annotations.Nullable;

/**
 * Reads an xs:dateTime. The everyday forms and faults are told here, for speed; Saxon judges the rest. It runs on the
 * host's Saxon, so it keeps to the factory methods: the constructors differ between versions 12 and 13.
 */
public final class DateTimes {
    private static final int END_OF_SECONDS = "YYYY-MM-DDThh:mm:ss".length();
    private static final int OFFSET_LENGTH = "+hh:mm".length();
    private static final int UNUSUAL = Integer.MAX_VALUE;
    private static final int NO_ZONE = Integer.MIN_VALUE;

    private DateTimes() {
    }

    /** Null if the text is no xs:dateTime of XML Schema 1.0, which has no year 0000. */
    public static @Nullable DateTimeValue parse(String text) {
        DateTimeValue everyday = parseEveryday(text.toCharArray());
        if (everyday != null || isPlainlyMalformed(text.trim())) {
            return everyday;
        }
        return DateTimeValue.makeDateTimeValue(StringView.of(text), ConversionRules.DEFAULT)
                instanceof DateTimeValue time && time.getYear() != 0 ? time : null;
    }

    /** Saxon is slow to word a refusal, and crashes on an offset that stops at its colon. */
    private static boolean isPlainlyMalformed(String text) {
        int timeOfDay = text.indexOf('T');
        int sign = Math.max(text.lastIndexOf('+'), text.lastIndexOf('-'));
        return timeOfDay < 0 || text.endsWith(":") || !text.startsWith(":", timeOfDay + "Thh:mm".length())
                || (sign > timeOfDay && sign != text.length() - OFFSET_LENGTH);
    }

    private static @Nullable DateTimeValue parseEveryday(char[] text) {
        int length = text.length;
        if (length < END_OF_SECONDS || text[4] != '-' || text[7] != '-' || text[10] != 'T'
                || text[13] != ':' || text[16] != ':') {
            return null;
        }
        int at = END_OF_SECONDS;
        int nanosecond = 0;
        if (at + 1 < length && text[at] == '.' && isDigit(text[at + 1])) {
            at++;
            for (int scale = 100_000_000; scale > 0 && at < length && isDigit(text[at]); scale /= 10) {
                nanosecond += scale * (text[at++] - '0');
            }
        }
        int year = number(text, 0, 4);
        int month = number(text, 5, 2);
        int day = number(text, 8, 2);
        int hour = number(text, 11, 2);
        int minute = number(text, 14, 2);
        int second = number(text, 17, 2);
        int offset = offsetMinutes(text, at);
        if (year == 0 || year == UNUSUAL || hour > 23 || minute > 59 || second > 59 || offset == UNUSUAL
                || month < 1 || month > 12 || day < 1 || day > Month.of(month).length(Year.isLeap(year))) {
            return null;
        }
        LocalDateTime local = LocalDateTime.of(year, month, day, hour, minute, second, nanosecond);
        return offset == NO_ZONE ? DateTimeValue.fromLocalDateTime(local)
                : DateTimeValue.fromOffsetDateTime(local.atOffset(ZoneOffset.ofTotalSeconds(60 * offset)));
    }

    private static int offsetMinutes(char[] text, int at) {
        int length = text.length - at;
        if (length == 0) {
            return NO_ZONE;
        }
        int sign = text[at];
        if (length != OFFSET_LENGTH || (sign != '+' && sign != '-') || text[at + 3] != ':') {
            return length == 1 && sign == 'Z' ? 0 : UNUSUAL;
        }
        int hours = number(text, at + 1, 2);
        int minutes = number(text, at + 4, 2);
        return hours > 13 || minutes > 59 ? UNUSUAL : (sign == '+' ? 1 : -1) * (60 * hours + minutes);
    }

    private static int number(char[] text, int start, int digits) {
        int number = 0;
        for (int i = start; i < start + digits; i++) {
            int digit = text[i];
            if (!isDigit(digit)) {
                return UNUSUAL;
            }
            number = 10 * number + digit - '0';
        }
        return number;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
