package io.github.tsmlcheck.benchmark;

import io.github.tsmlcheck.benchmark.SeriesDocuments.Shape;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs and prints the rows that were chosen, by their own names or their tables'. Each has its own files. */
final class SeriesTables implements AutoCloseable {
    private static final Path FOLDER = Path.of("target/benchmark");
    private static final int MAX_ROUNDS = 5;
    private static final double ENOUGH_SECONDS = 10;

    private final List<String> chosen;
    private final List<String> known = new ArrayList<>();
    private String table = "";
    private List<String> unprintedTitles = List.of();

    SeriesTables(List<String> chosen) throws IOException {
        this.chosen = chosen;
        Files.createDirectories(FOLDER);
    }

    /** The commands take turns, so that a slow spell of the machine falls on them all. */
    static List<SeriesProcess> medians(List<Callable<SeriesProcess>> commands) throws Exception {
        List<List<SeriesProcess>> runs = new ArrayList<>();
        commands.forEach(command -> runs.add(new ArrayList<>()));
        double spent = 0;
        // An odd number of rounds has a median.
        for (int rounds = 0; rounds % 2 == 0 || (rounds < MAX_ROUNDS && spent < ENOUGH_SECONDS); rounds++) {
            for (int n = 0; n < commands.size(); n++) {
                SeriesProcess run = commands.get(n).call();
                runs.get(n).add(run);
                spent += run.seconds();
            }
        }
        runs.forEach(ofOne -> ofOne.sort(Comparator.comparingDouble(SeriesProcess::seconds)));
        return runs.stream().map(ofOne -> ofOne.get(ofOne.size() / 2)).toList();
    }

    static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    void begin(String name, List<String> titles) {
        table = name;
        known.add(name);
        unprintedTitles = titles;
    }

    void row(String name, Callable<List<Object>> cells) throws Exception {
        known.add(name);
        if (!chosen.contains(table) && !chosen.contains(name)) {
            return;
        }
        if (!unprintedTitles.isEmpty()) {
            System.out.println();
            print(unprintedTitles);
            System.out.println("|---".repeat(unprintedTitles.size()) + "|");
            unprintedTitles = List.of();
        }
        print(Stream.concat(Stream.of(name), cells.call().stream()).toList());
        close();
    }

    void requireRows() {
        if (!known.containsAll(chosen)) {
            throw new IllegalArgumentException("The tables and rows are: " + String.join("; ", known));
        }
    }

    Path file(String name) {
        return FOLDER.resolve(name);
    }

    Path document(Shape shape, int size) throws IOException {
        return SeriesDocuments.write(file(shape.name() + "-" + size + ".xml"), shape, size);
    }

    /** Deletes the files. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            files.skip(1).sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
    }

    private static void print(List<?> cells) {
        for (Object cell : cells) {
            String format = cell instanceof Double ? "| %.2f " : cell instanceof Number ? "| %,d " : "| %s ";
            System.out.printf(Locale.ROOT, format, cell);
        }
        System.out.println("|");
    }
}
