package io.github.tsmlcheck.internal.engine;

import net.sf.saxon.str.StringView;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.StringConverter;
import net.sf.saxon.value.CalendarValue;
import net.sf.saxon.value.DateTimeValue;
import net.sf.saxon.value.DateValue;
import org.jspecify.annotations.Nullable;

/** Reads an xs:dateTime. The everyday forms and faults are told here, for speed; Saxon judges the rest. */
public final class DateTimes {
    private static final int END_OF_SECONDS = "YYYY-MM-DDThh:mm:ss".length();
    private static final int OFFSET_LENGTH = "+hh:mm".length();
    private static final int UNUSUAL = Integer.MAX_VALUE;
    private static final StringConverter CAST = Saxon.PROCESSOR.getUnderlyingConfiguration().getConversionRules()
            .getConverterFromString(BuiltInAtomicType.DATE_TIME);

    private DateTimes() {
    }

    /** Null if the text is no xs:dateTime of XML Schema 1.0, which has no year 0000. */
    public static @Nullable DateTimeValue parse(String text) {
        DateTimeValue everyday = parseEveryday(text.toCharArray());
        if (everyday != null || isPlainlyMalformed(text.trim())) {
            return everyday;
        }
        return CAST.convertString(StringView.of(text)) instanceof DateTimeValue time && time.getYear() != 0
                ? time : null;
    }

    /** Saxon is slow to word a refusal. */
    private static boolean isPlainlyMalformed(String text) {
        int timeOfDay = text.indexOf('T');
        int sign = Math.max(text.lastIndexOf('+'), text.lastIndexOf('-'));
        return timeOfDay < 0 || !text.startsWith(":", timeOfDay + "Thh:mm".length())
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
                || !DateValue.isValidDate(year, month, day)) {
            return null;
        }
        return new DateTimeValue(year, (byte) month, (byte) day, (byte) hour, (byte) minute, (byte) second, nanosecond,
                offset);
    }

    private static int offsetMinutes(char[] text, int at) {
        int length = text.length - at;
        if (length == 0) {
            return CalendarValue.NO_TIMEZONE;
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
