package io.github.tsmlcheck.benchmark;

import io.github.tsmlcheck.benchmark.SeriesDocuments.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Runs the command line, the floor and the peer as whole processes, and prints the tables of docs/performance.md.
 * Arguments choose among: shapes, faults, growth, small.
 */
public final class SeriesBenchmark {
    private static final int MILLION = 1_000_000;
    /** A short run is repeated, up to five times, until this much time has passed. */
    private static final double ENOUGH_SECONDS = 8;
    private static final Path FOLDER = Path.of("target/benchmark");

    private SeriesBenchmark() {
    }

    public static void main(String[] arguments) throws Exception {
        List<String> chosen = List.of(arguments.length > 0 ? arguments : "shapes faults growth small".split(" "));
        Files.createDirectories(FOLDER);
        try {
            // The launcher makes its class-data archive on first use.
            median(0, document(Shape.TIME_VALUE, 100));
            for (String table : chosen) {
                switch (table) {
                    case "shapes" -> shapes();
                    case "faults" -> faults();
                    case "growth" -> growth();
                    case "small" -> small();
                    default -> throw new IllegalArgumentException("There is no table " + table + ".");
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(FOLDER)) {
                files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void shapes() throws Exception {
        header("1,000,000 points", "MB", "Floor, s", "`--no-schema`, x floor", "With XML Schema, x floor",
                "Peer, x floor", "Heap that suffices, x file");
        for (Shape shape : List.of(Shape.values()).subList(0, Shape.ZONELESS_POINTS.ordinal())) {
            Path file = document(shape, MILLION);
            double floor = median(() -> SeriesProcess.java(SeriesFloor.class, "target/test-classes", file)).seconds();
            row(shape, Files.size(file) / MILLION, floor,
                    median(0, "--no-schema", file).seconds() / floor, median(0, file).seconds() / floor,
                    peer(file).seconds() / floor, heapThatSuffices(file));
            Files.delete(file);
        }
    }

    private static void faults() throws Exception {
        header("Default cap, `--no-schema`", "100,000 points, x clean", "1,000,000 points, x clean");
        double[] clean = {capped(Shape.TIME_VALUE, MILLION / 10, 0), capped(Shape.TIME_VALUE, MILLION, 0)};
        for (Shape shape : List.of(Shape.ZONELESS_POINTS, Shape.LOCAL_LINKS)) {
            int status = shape == Shape.LOCAL_LINKS ? 0 : 1;
            row(shape, capped(shape, MILLION / 10, status) / clean[0], capped(shape, MILLION, status) / clean[1]);
        }
    }

    private static void growth() throws Exception {
        header("All listed, with XML Schema", "Size", "Time, x a tenth", "Memory, x a tenth");
        for (Shape shape : List.of(Shape.TIME_VALUE, Shape.ZONELESS_POINTS, Shape.DANGLING_LINKS, Shape.ZONELESS_LIST,
                Shape.MANY_SERIES)) {
            int size = MILLION / (shape == Shape.MANY_SERIES ? 20 : shape == Shape.DANGLING_LINKS ? 2 : 1);
            int status = shape == Shape.TIME_VALUE || shape == Shape.DANGLING_LINKS ? 0 : 1;
            SeriesProcess tenth = median(status, "--max-per-rule=0", "--format=svrl", document(shape, size / 10));
            SeriesProcess whole = median(status, "--max-per-rule=0", "--format=svrl", document(shape, size));
            row(shape, size, whole.seconds() / tenth.seconds(), (double) whole.peakKilobytes() / tenth.peakKilobytes());
        }
    }

    private static void small() throws Exception {
        header("Files of 100 points, with XML Schema", "Ratio");
        Path file = document(Shape.TIME_VALUE, 100);
        row("One file: time, x peer", median(0, file).seconds() / median(() -> peer(file)).seconds());
        Path archive = copies(file, 5000);
        SeriesProcess two = median(0, "--jobs=2", archive);
        row("5,000 files: speed of `--jobs 2`, x `--jobs 1`",
                median(0, "--jobs=1", archive).seconds() / two.seconds());
        row("5,000 files: memory, x 500 files",
                (double) two.peakKilobytes() / median(0, "--jobs=2", copies(file, 500)).peakKilobytes());
    }

    private static double capped(Shape shape, int points, int status) throws Exception {
        return median(status, "--no-schema", document(shape, points)).seconds();
    }

    private static Object heapThatSuffices(Path file) throws IOException, InterruptedException {
        for (int factor : new int[] {3, 4, 6, 8}) {
            if (SeriesProcess.ours("-Xmx" + factor * Files.size(file) / 1024 + "k", file).status() == 0) {
                return factor;
            }
        }
        return "over 8";
    }

    private static SeriesProcess peer(Path file) throws IOException, InterruptedException {
        return SeriesProcess.java(SeriesPeer.class, System.getProperty("java.class.path"), file);
    }

    private static SeriesProcess median(int status, Object... arguments) throws Exception {
        return median(() -> SeriesProcess.ours("", arguments).expect(status));
    }

    private static SeriesProcess median(Callable<SeriesProcess> run) throws Exception {
        List<SeriesProcess> runs = new ArrayList<>();
        while (runs.size() < 5 && runs.stream().mapToDouble(SeriesProcess::seconds).sum() < ENOUGH_SECONDS) {
            runs.add(run.call());
        }
        runs.sort(Comparator.comparingDouble(SeriesProcess::seconds));
        return runs.get(runs.size() / 2);
    }

    private static Path document(Shape shape, int size) throws IOException {
        return SeriesDocuments.write(FOLDER.resolve(shape.name() + "-" + size + ".xml"), shape, size);
    }

    private static Path copies(Path file, int count) throws IOException {
        Path folder = Files.createDirectories(FOLDER.resolve("copies-" + count));
        for (int n = 0; n < count; n++) {
            Files.write(folder.resolve(n + ".xml"), Files.readAllBytes(file));
        }
        return folder;
    }

    private static void header(String... titles) {
        System.out.println();
        row((Object[]) titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    private static void row(Object... cells) {
        for (Object cell : cells) {
            String format = cell instanceof Double ? "| %.2f " : cell instanceof Number ? "| %,d " : "| %s ";
            System.out.printf(Locale.ROOT, format, cell);
        }
        System.out.println("|");
    }
}
