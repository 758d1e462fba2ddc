package io.github.tsmlcheck.unit.advice;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a table of lines of the form {@code word, word = code code ?}. */
final class Habits {
    record Entry(List<String> codes, boolean certain) {
    }

    private Habits() {
    }

    static Map<String, Entry> read(String resource) {
        Map<String, Entry> table = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Habits.class.getResourceAsStream(resource))) {
            new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#")).forEach(line -> add(line, table));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(table);
    }

    private static void add(String line, Map<String, Entry> table) {
        int equals = line.indexOf('=');
        List<String> codes = Arrays.stream(line.substring(equals + 1).split(" "))
                .filter(code -> !code.isEmpty() && !code.equals("?")).toList();
        for (String word : line.substring(0, equals).split(",", -1)) {
            table.put(word.strip(), new Entry(codes, codes.size() == 1 && !line.endsWith("?")));
        }
    }
}
