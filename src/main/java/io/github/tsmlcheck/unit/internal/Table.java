package io.github.tsmlcheck.unit.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the vocabulary files: rows of the form {@code key, key = value value ? ; note}. Indented lines continue. */
public final class Table {
    /** A row is marked if its values end in "?" or "!". Each file says what that means. */
    public record Row(List<String> keys, List<String> values, boolean marked, String note) {
    }

    private Table() {
    }

    /** The rows of a file in the package of a class. */
    public static List<Row> rows(Class<?> neighbour, String file) {
        List<Row> rows = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(file))) {
            String text = new String(in.readAllBytes(), StandardCharsets.US_ASCII).replace("\r", "");
            for (String line : pieces(text.replace("\n ", " "), "\n")) {
                if (!line.startsWith("#")) {
                    rows.add(row(line));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(rows);
    }

    /** The rows by each of their keys, which must all differ. */
    public static Map<String, Row> byKey(Class<?> neighbour, String file) {
        Map<String, Row> table = new HashMap<>();
        for (Row row : rows(neighbour, file)) {
            for (String key : row.keys()) {
                if (table.put(key, row) != null) {
                    throw new IllegalStateException(file + " has \"" + key + "\" twice");
                }
            }
        }
        return Map.copyOf(table);
    }

    /** The values under a key that the table is known to have. */
    public static List<String> values(Map<String, Row> table, String key) {
        return Objects.requireNonNull(table.get(key)).values();
    }

    private static Row row(String line) {
        int equals = line.indexOf('=');
        int semicolon = line.indexOf(';');
        String values = line.substring(equals + 1, semicolon < 0 ? line.length() : semicolon).strip();
        boolean marked = values.endsWith("?") || values.endsWith("!");
        return new Row(pieces(line.substring(0, equals), ","),
                pieces(marked ? values.substring(0, values.length() - 1) : values, " "), marked,
                semicolon < 0 ? "" : line.substring(semicolon + 1).strip());
    }

    private static List<String> pieces(String text, String separator) {
        List<String> pieces = new ArrayList<>();
        for (String piece : text.split(separator, -1)) {
            if (!piece.isBlank()) {
                pieces.add(piece.strip());
            }
        }
        return List.copyOf(pieces);
    }
}
