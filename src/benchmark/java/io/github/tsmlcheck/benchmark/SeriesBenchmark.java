package io.github.tsmlcheck.benchmark;

import io.github.tsmlcheck.benchmark.SeriesDocuments.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Runs the command line, the floor and the peers as whole processes, and prints the tables of docs/performance.md,
 * which describes the arguments.
 */
public final class SeriesBenchmark {
    private static final int MILLION = 1_000_000;
    private static final String SMALL_HEAP = "-Xmx96m";
    private static final List<String> SPEED_TITLES = List.of("1,000,000 points", "MB", "Floor, s", "Time, x floor",
            "Target", "Result", "xmllint, x floor", "Memory, MB");
    private static final Path SCHEMAS = Path.of("target/classes/io/github/tsmlcheck/schemas/schemas.opengis.net");
    private static final String OWN_RULES = """
            <schema xmlns='http://purl.oclc.org/dsdl/schematron' queryBinding='xslt3'>
            <ns prefix='wml2' uri='http://www.opengis.net/waterml/2.0'/>
            <pattern><rule context='wml2:value'><assert id='flood' test='. &lt; 1000'>Too high.</assert></rule>
            </pattern></schema>""";

    private final SeriesTables tables;
    private final Path launcher = SeriesProcess.launcher();
    private final List<Path> launchers = new ArrayList<>(List.of(launcher));

    private SeriesBenchmark(List<String> arguments) throws IOException {
        List<String> chosen = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.startsWith("--against=")) {
                launchers.add(Path.of(argument.substring("--against=".length())));
            } else {
                chosen.add(argument);
            }
        }
        tables = new SeriesTables(chosen.isEmpty() ? List.of("speed", "memory", "whole") : chosen);
    }

    public static void main(String[] arguments) throws Exception {
        SeriesBenchmark benchmark = new SeriesBenchmark(List.of(arguments));
        try (SeriesTables tables = benchmark.tables) {
            // A launcher makes its class-data archive on first use.
            for (Path launcher : benchmark.launchers) {
                SeriesProcess.run(SeriesProcess.command(launcher, "", "--version")).expect(0);
            }
            System.out.printf("Java %s on %d cores.%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
            benchmark.speed();
            benchmark.memory();
            benchmark.whole();
            benchmark.faults();
            benchmark.batch();
            tables.requireRows();
        }
    }

    private void speed() throws Exception {
        tables.begin("speed", SPEED_TITLES);
        speed("Time-value", Shape.TIME_VALUE, MILLION, 3, 0, "validate");
        speed("With metadata", Shape.TIME_VALUE_WITH_METADATA, MILLION, 3, 0, "validate");
        speed("Equidistant", Shape.EQUIDISTANT, MILLION, 3, 0, "validate");
        speed("No time zones", Shape.ZONELESS_POINTS, MILLION, 3.5, 1, "validate");
        speed("Untitled links", Shape.UNTITLED_LINKS, MILLION, 3.5, 0, "validate");
        speed("Decimal commas", Shape.DECIMAL_COMMAS, MILLION, 3.5, 1, "validate");
        speed("Domain-range", Shape.DOMAIN_RANGE, MILLION, 5, 0, "validate");
        speed("HTML report", Shape.TIME_VALUE, MILLION, 5, 0, "validate", "--format=html");
        String output = "--output=" + tables.file("rewritten.xml");
        speed("convert, in 512 MB", Shape.TIME_VALUE, MILLION, 8, 0, "convert", "--to=[ft_i]3/s", output);
        speed("fix, in 512 MB", Shape.ZONELESS_POINTS, MILLION, 8, 0, "fix", "--assume-zone=+10:00", output);
        speed("100 points", Shape.TIME_VALUE, 100, 7, 0, "validate");
    }

    private void speed(String name, Shape shape, int points, double target, int status, String command,
            String... options) throws Exception {
        tables.row(name, () -> {
            Path file = tables.document(shape, points);
            List<Object> arguments = new ArrayList<>(List.of(options));
            arguments.add(file);
            boolean validates = command.equals("validate");
            List<Callable<SeriesProcess>> commands = new ArrayList<>(List.of(floor(file), () -> SeriesProcess.run(
                    SeriesProcess.command(launcher, validates ? "" : "-Xmx512m", command, arguments.toArray()))));
            if (validates && options.length == 0 && SeriesTables.isInstalled("xmllint")) {
                commands.add(xmllint(shape, file));
            }
            List<SeriesProcess> runs = SeriesTables.medians(commands);
            double floor = runs.get(0).seconds();
            SeriesProcess ours = runs.get(1);
            return List.of(Files.size(file) / MILLION, floor,
                    ours.status() == status ? ours.seconds() / floor : "failed",
                    BigDecimal.valueOf(target).stripTrailingZeros().toString(),
                    result(ours.status() == status && ours.seconds() / floor <= target),
                    runs.size() > 2 && runs.get(2).status() == (shape == Shape.DECIMAL_COMMAS ? 3 : 0)
                            ? runs.get(2).seconds() / floor : "", ours.peakKilobytes() / 1024);
        });
    }

    private void memory() throws Exception {
        tables.begin("memory",
                List.of("In a heap of 96 MB", "MB", "File, s", "gzip, s", "Pipe, s", "Result", "Most memory, MB"));
        for (int millions : new int[] {1, 10}) {
            memory(millions + ",000,000 points", Shape.TIME_VALUE, millions * MILLION, 0);
            memory(millions + ",000,000 without zones", Shape.ZONELESS_POINTS, millions * MILLION, 1);
        }
        memory("1,000,000 listed times in random order", Shape.SHUFFLED_LIST, MILLION, 1);
    }

    private void memory(String name, Shape shape, int points, int status) throws Exception {
        tables.row(name, () -> {
            Path file = tables.document(shape, points);
            List<SeriesProcess> runs = List.of(SeriesProcess.ours(SMALL_HEAP, file),
                    SeriesProcess.ours(SMALL_HEAP, gzip(file)),
                    SeriesProcess.run(new ProcessBuilder("cat", file.toString()),
                            SeriesProcess.command(launcher, SMALL_HEAP, "validate", "-")));
            List<Object> cells = new ArrayList<>(List.of(Files.size(file) / MILLION));
            runs.forEach(run -> cells.add(run.status() == status ? run.seconds() : "failed"));
            cells.add(result(runs.stream().allMatch(run -> run.status() == status)));
            cells.add(runs.stream().mapToLong(SeriesProcess::peakKilobytes).max().orElseThrow() / 1024);
            return cells;
        });
    }

    private void whole() throws Exception {
        tables.begin("whole", List.of("Hard to fold", "MB", "Time, x floor", "Memory, MB", "Time, x the other build",
                "Memory, x the other build", "Result"));
        whole("500,000 points that all differ", Shape.ALL_DIFFERENT, MILLION / 2, 0, "");
        whole("Random order", Shape.SHUFFLED_POINTS, MILLION, 1, "");
        whole("50,000 short series", Shape.MANY_SERIES, 50_000, 1, "");
        whole("Own rules", Shape.TIME_VALUE, MILLION, 0, "", "--rules=" + tables.file("own.sch"));
        whole("200,000 findings listed, in 256 MB", Shape.ZONELESS_POINTS, 200_000, 1, "-Xmx256m", "--max-per-rule=0");
    }

    private void whole(String name, Shape shape, int size, int status, String javaOptions, String... options)
            throws Exception {
        tables.row(name, () -> {
            Files.writeString(tables.file("own.sch"), OWN_RULES);
            Path file = tables.document(shape, size);
            List<Object> arguments = new ArrayList<>(List.of(options));
            arguments.add(file);
            List<Callable<SeriesProcess>> commands = new ArrayList<>(List.of(floor(file)));
            // A build that does not fit a given heap may take minutes to say so.
            for (Path build : javaOptions.isEmpty() ? launchers : List.of(launcher)) {
                commands.add(() -> SeriesProcess.run(
                        SeriesProcess.command(build, javaOptions, "validate", arguments.toArray())));
            }
            List<SeriesProcess> runs = SeriesTables.medians(commands);
            SeriesProcess ours = runs.get(1);
            SeriesProcess other = runs.get(runs.size() - 1).expect(runs.size() > 2 ? status : ours.status());
            return List.of(Files.size(file) / MILLION,
                    ours.status() == status ? ours.seconds() / runs.get(0).seconds() : "failed",
                    ours.peakKilobytes() / 1024, runs.size() > 2 ? ours.seconds() / other.seconds() : "",
                    runs.size() > 2 ? (double) ours.peakKilobytes() / other.peakKilobytes() : "",
                    runs.size() == 2 && javaOptions.isEmpty() ? "" : result(ours.status() == status
                            && ours.seconds() <= other.seconds() && ours.peakKilobytes() <= other.peakKilobytes()));
        });
    }

    private void faults() throws Exception {
        tables.begin("faults", SPEED_TITLES);
        speed("Spaces for T", Shape.MALFORMED_POINTS, MILLION, 3.5, 1, "validate");
        speed("Reversed", Shape.REVERSED_POINTS, MILLION, 3.5, 1, "validate");
        speed("Invalid units", Shape.INVALID_UNITS, MILLION, 3.5, 1, "validate");
        speed("Dangling links", Shape.DANGLING_LINKS, MILLION, 3.5, 0, "validate");
        speed("Misspelt terms", Shape.MISSPELT_TERMS, MILLION, 3.5, 0, "validate");
        speed("List without zones", Shape.ZONELESS_LIST, MILLION, 5, 1, "validate");
    }

    private void batch() throws Exception {
        tables.begin("batch", List.of("Files of 100 points", "Ratio"));
        tables.row("One file: time, x the official rules", () -> {
            Path file = tables.document(Shape.TIME_VALUE, 100);
            return ratio(() -> SeriesProcess.ours("", file).expect(0),
                    () -> SeriesProcess.java(SeriesPeer.class, System.getProperty("java.class.path"), file));
        });
        tables.row("5,000 files: speed of two jobs, x one", () -> {
            Path folder = Files.createDirectories(tables.file("copies"));
            Path file = tables.document(Shape.TIME_VALUE, 100);
            for (int n = 0; n < 5000; n++) {
                Files.copy(file, folder.resolve(n + ".xml"));
            }
            return ratio(() -> SeriesProcess.ours("", "--jobs=1", folder).expect(0),
                    () -> SeriesProcess.ours("", "--jobs=2", folder).expect(0));
        });
    }

    private static String result(boolean isMet) {
        return isMet ? "met" : "**missed**";
    }

    private static List<Object> ratio(Callable<SeriesProcess> one, Callable<SeriesProcess> other) throws Exception {
        List<SeriesProcess> runs = SeriesTables.medians(List.of(one, other));
        return List.of(runs.get(0).seconds() / runs.get(1).seconds());
    }

    private static Callable<SeriesProcess> floor(Path file) {
        return () -> SeriesProcess.java(SeriesFloor.class, "target/test-classes", file);
    }

    private static Callable<SeriesProcess> xmllint(Shape shape, Path file) {
        boolean lists = shape == Shape.DOMAIN_RANGE || shape == Shape.ZONELESS_LIST;
        Path schema = SCHEMAS.resolve(lists ? "tsml/1.2/timeseriesML.xsd" : "waterml/2.0/waterml2.xsd");
        return () -> SeriesProcess.run(new ProcessBuilder("xmllint", "--nonet", "--noout", "--huge", "--stream",
                "--schema", schema.toString(), file.toString()));
    }

    private static Path gzip(Path file) throws IOException {
        Path packed = Path.of(file + ".gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed), 1 << 16) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            Files.copy(file, out);
        }
        return packed;
    }
}
