package io.github.tsmlcheck.cli.common;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of options, and says what an option takes when its value is wrong. */
public final class Arguments {
    private Arguments() {
    }

    /** The choice whose {@code toString} is the value. */
    public static <T> T oneOf(String option, String value, List<T> choices) {
        for (T choice : choices) {
            if (choice.toString().equalsIgnoreCase(value)) {
                return choice;
            }
        }
        List<String> names = choices.stream().map(Object::toString).toList();
        throw wrong(option, value,
                String.join(", ", names.subList(0, names.size() - 1)) + " or " + names.get(names.size() - 1));
    }

    public static int atLeast(String option, String value, int least) {
        if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) < least) {
            throw wrong(option, value, "a whole number from " + least);
        }
        return Integer.parseInt(value);
    }

    /** A number of bytes, with an optional binary multiple as in Java's {@code -Xmx}. */
    public static long size(String option, String value) {
        Matcher size = Pattern.compile("([0-9]{1,18}(?:\\.[0-9]+)?) ?(?:([kmgt])i?)?b?")
                .matcher(value.toLowerCase(Locale.ROOT));
        if (size.matches()) {
            int power = size.group(2) == null ? 0 : "kmgt".indexOf(size.group(2)) + 1;
            long bytes = new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(1024).pow(power))
                    .min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
            if (bytes > 0) {
                return bytes;
            }
        }
        throw wrong(option, value, "a size such as 500M or 4G");
    }

    private static CommandException wrong(String option, String value, String expected) {
        return new CommandException(option + " takes " + expected + ", not '" + value + "'.");
    }
}
