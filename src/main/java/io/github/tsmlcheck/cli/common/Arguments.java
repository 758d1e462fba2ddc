package io.github.tsmlcheck.cli.common;

import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.delivery.Sources;
import io.github.tsmlcheck.internal.profile.ByteSize;
import java.nio.file.Path;
import java.util.List;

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

    public static long size(String option, String value) {
        return ByteSize.parse(value).orElseThrow(() -> wrong(option, value, ByteSize.EXPECTED));
    }

    public static List<Source> sources(List<Path> arguments, Streams streams) {
        try {
            return Sources.find(arguments, streams.in());
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }

    private static CommandException wrong(String option, String value, String expected) {
        return new CommandException(option + " takes " + expected + ", not '" + value + "'.");
    }
}
