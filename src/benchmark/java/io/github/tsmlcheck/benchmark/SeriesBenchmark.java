package io.github.tsmlcheck.benchmark;

import io.github.tsmlcheck.benchmark.SeriesDocuments.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final int MAX_ROUNDS = 5;
    private static final double ENOUGH_SECONDS = 75;
    private static final Path FOLDER = Path.of("target/benchmark");

    private SeriesBenchmark() {
    }

    public static void main(String[] arguments) throws Exception {
        List<String> chosen = List.of(arguments.length > 0 ? arguments : "shapes faults growth small".split(" "));
        Files.createDirectories(FOLDER);
        try {
            // The launcher makes its class-data archive on first use.
            ours(0, document(Shape.TIME_VALUE, 100)).call();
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
            emptyFolder();
        }
    }

    private static void shapes() throws Exception {
        header("1,000,000 points", "MB", "Floor, s", "`--no-schema`, x floor", "With XML Schema, x floor",
                "Peer, x floor", "Heap that suffices, x file");
        for (Shape shape : List.of(Shape.values()).subList(0, Shape.ZONELESS_POINTS.ordinal())) {
            Path file = document(shape, MILLION);
            double[] seconds = medianSeconds(List.of(
                    () -> SeriesProcess.java(SeriesFloor.class, "target/test-classes", file),
                    ours(0, "--no-schema", file), ours(0, file), peer(file)));
            double floor = seconds[0];
            row(shape, Files.size(file) / MILLION, floor, seconds[1] / floor, seconds[2] / floor, seconds[3] / floor,
                    heapThatSuffices(file));
            Files.delete(file);
        }
    }

    private static void faults() throws Exception {
        header("1,000,000 points, default cap, `--no-schema`", "The clean series", "Time, x clean");
        faults(Shape.TIME_VALUE, 1, Shape.ZONELESS_POINTS, Shape.MALFORMED_POINTS, Shape.REVERSED_POINTS);
        faults(Shape.DOMAIN_RANGE, 1, Shape.ZONELESS_LIST, Shape.REVERSED_LIST);
        faults(Shape.UNITS_ON_POINTS, 1, Shape.INVALID_UNITS);
        faults(Shape.LOCAL_LINKS, 0, Shape.DANGLING_LINKS);
        faults(Shape.TIME_VALUE_WITH_METADATA, 0, Shape.UNTITLED_LINKS, Shape.MISSPELT_TERMS);
    }

    private static void faults(Shape clean, int status, Shape... faulty) throws Exception {
        List<Callable<SeriesProcess>> commands = new ArrayList<>();
        commands.add(ours(0, "--no-schema", document(clean, MILLION)));
        for (Shape shape : faulty) {
            commands.add(ours(status, "--no-schema", document(shape, MILLION)));
        }
        double[] seconds = medianSeconds(commands);
        for (int n = 0; n < faulty.length; n++) {
            row(faulty[n], clean, seconds[n + 1] / seconds[0]);
        }
        emptyFolder();
    }

    private static void growth() throws Exception {
        header("All listed, with XML Schema", "Size", "Time, x a tenth", "Memory, x a tenth");
        for (Shape shape : List.of(Shape.TIME_VALUE, Shape.ZONELESS_POINTS, Shape.DANGLING_LINKS, Shape.ZONELESS_LIST,
                Shape.MANY_SERIES)) {
            int size = MILLION / (shape == Shape.MANY_SERIES ? 20 : shape == Shape.DANGLING_LINKS ? 2 : 1);
            int status = shape == Shape.TIME_VALUE || shape == Shape.DANGLING_LINKS ? 0 : 1;
            SeriesProcess tenth = ours(status, "--max-per-rule=0", "--format=svrl", document(shape, size / 10)).call();
            SeriesProcess whole = ours(status, "--max-per-rule=0", "--format=svrl", document(shape, size)).call();
            row(shape, size, whole.seconds() / tenth.seconds(), (double) whole.peakKilobytes() / tenth.peakKilobytes());
        }
    }

    private static void small() throws Exception {
        header("Files of 100 points, with XML Schema", "Ratio");
        Path file = document(Shape.TIME_VALUE, 100);
        double[] one = medianSeconds(List.of(ours(0, file), peer(file)));
        row("One file: time, x peer", one[0] / one[1]);
        Path archive = copies(file, 5000);
        double[] many = medianSeconds(List.of(ours(0, "--jobs=2", archive), ours(0, "--jobs=1", archive),
                () -> SeriesProcess.ours("-XX:TieredStopAtLevel=4", "--jobs=1", archive).expect(0)));
        row("5,000 files: speed of `--jobs 2`, x `--jobs 1`", many[1] / many[0]);
        row("The same, if `--jobs 1` has Java's optimising compiler on the other core", many[2] / many[0]);
        row("5,000 files: memory, x 500 files", (double) ours(0, "--jobs=2", archive).call().peakKilobytes()
                / ours(0, "--jobs=2", copies(file, 500)).call().peakKilobytes());
    }

    private static Object heapThatSuffices(Path file) throws IOException, InterruptedException {
        for (int factor : new int[] {3, 4, 6, 8}) {
            if (SeriesProcess.ours("-Xmx" + factor * Files.size(file) / 1024 + "k", file).status() == 0) {
                return factor;
            }
        }
        return "over 8";
    }

    private static Callable<SeriesProcess> peer(Path file) {
        return () -> SeriesProcess.java(SeriesPeer.class, System.getProperty("java.class.path"), file);
    }

    private static Callable<SeriesProcess> ours(int status, Object... arguments) {
        return () -> SeriesProcess.ours("", arguments).expect(status);
    }

    /** The commands take turns, so that a slow spell of the machine falls on them all. */
    private static double[] medianSeconds(List<Callable<SeriesProcess>> commands) throws Exception {
        double[][] seconds = new double[commands.size()][MAX_ROUNDS];
        int rounds = 0;
        for (double spent = 0; rounds < MAX_ROUNDS && spent < ENOUGH_SECONDS; rounds++) {
            for (int n = 0; n < commands.size(); n++) {
                seconds[n][rounds] = commands.get(n).call().seconds();
                spent += seconds[n][rounds];
            }
        }
        double[] medians = new double[commands.size()];
        for (int n = 0; n < medians.length; n++) {
            Arrays.sort(seconds[n], 0, rounds);
            medians[n] = (seconds[n][(rounds - 1) / 2] + seconds[n][rounds / 2]) / 2;
        }
        return medians;
    }

    private static void emptyFolder() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            files.skip(1).sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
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
