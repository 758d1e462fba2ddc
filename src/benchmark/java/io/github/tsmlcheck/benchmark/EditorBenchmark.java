package io.github.tsmlcheck.benchmark;

import io.github.tsmlcheck.benchmark.SeriesDocuments.Shape;
import io.github.tsmlcheck.saxon.FunctionInitializer;
import io.github.tsmlcheck.testing.Skeleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;

/**
 * Times the rules as an editor or a pipeline runs them: compiled, warm, from the file to the serialized SVRL. Run it
 * with {@code src/benchmark/run editor [--cpu]}. It prints the editors' table of docs/performance.md.
 */
public final class EditorBenchmark {
    private static final Path RULES = Path.of("target/classes/io/github/tsmlcheck/rules");
    private static final int YEAR = 35_040;
    private static final int WARM_UP = 4;
    private static final int ROUNDS = 7;
    /** The slow rows run in every third round, and the median discards a cold first run. */
    private static final int SLOW_EVERY = 3;
    private static final Pattern FINDING = Pattern.compile("<svrl:failed-assert [^>]*\\bid=\"(?!extension-functions)");

    private final List<Row> rows = new ArrayList<>();
    private final Path folder;

    /** A row is compared with an earlier one. */
    private static final class Row {
        private final String label;
        private final XsltExecutable rules;
        private final Path document;
        private final int findings;
        private final List<Double> millis = new ArrayList<>();
        private Row base = this;
        private int maxPerRule;
        private boolean slow;
        private int bytes;

        Row(String label, XsltExecutable rules, Path document, int findings) {
            this.label = label;
            this.rules = rules;
            this.document = document;
            this.findings = findings;
        }

        double median() {
            return millis.stream().sorted().toList().get(millis.size() / 2);
        }

        double run(LongSupplier clock) throws SaxonApiException {
            ByteArrayOutputStream svrl = new ByteArrayOutputStream();
            long start = clock.getAsLong();
            Xslt30Transformer transformer = rules.load30();
            transformer.setStylesheetParameters(Map.of(new QName("max-per-rule"), new XdmAtomicValue(maxPerRule)));
            transformer.transform(new StreamSource(document.toFile()), transformer.newSerializer(svrl));
            double elapsed = (clock.getAsLong() - start) / 1e6;
            bytes = svrl.size();
            long found = FINDING.matcher(svrl.toString(StandardCharsets.UTF_8)).results().count();
            if (found != findings) {
                throw new IllegalStateException(label + " gave " + found + " findings, not " + findings + ".");
            }
            return elapsed;
        }
    }

    private EditorBenchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, SaxonApiException {
        boolean cpu = List.of(arguments).equals(List.of("--cpu"));
        if (arguments.length > 0 && !cpu) {
            System.err.println("Usage: src/benchmark/run editor [--cpu]");
            System.exit(2);
        }
        Path folder = Files.createTempDirectory("tsmlcheck-benchmark");
        try {
            EditorBenchmark benchmark = new EditorBenchmark(folder);
            benchmark.addRows();
            benchmark.measure(cpu ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime : System::nanoTime);
            benchmark.print();
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
    }

    private void addRows() throws IOException, SaxonApiException {
        Processor withJar = new Processor(false);
        new FunctionInitializer().initialize(withJar.getUnderlyingConfiguration());
        Skeleton skeleton = new Skeleton(withJar);
        Path clean = document(Shape.TIME_VALUE, YEAR);
        Path zoneless = document(Shape.ZONELESS_POINTS, YEAR);
        Path editorSchema = RULES.resolve("tsmlcheck-editor.sch");

        Row official = add("Official `xml-rules.sch`, clean", skeleton.compile(official(), Map.of()), clean, 0, null);
        XsltExecutable editor = skeleton.compile(editorSchema, Map.of());
        Row editorClean = add("`tsmlcheck-editor.sch`, clean", editor, clean, 0, official);
        add("`tsmlcheck-editor.sch`, no zones", editor, zoneless, 100, editorClean);
        add("`tsmlcheck-editor.sch`, a space for each T", editor, document(Shape.MALFORMED_POINTS, YEAR), 100,
                editorClean);
        add("`tsmlcheck-editor.sch`, times in reverse", editor, document(Shape.REVERSED_POINTS, YEAR), 100,
                editorClean);
        XsltExecutable bare = new Skeleton(new Processor(false)).compile(editorSchema, Map.of());
        add("`tsmlcheck-editor.sch` without the jar, no zones", bare, zoneless, 100,
                add("`tsmlcheck-editor.sch` without the jar, clean", bare, clean, 0, official));

        Path fullSchema = RULES.resolve("tsmlcheck.sch");
        XsltExecutable full = skeleton.compile(fullSchema, Map.of());
        XsltExecutable foreign = skeleton.compile(fullSchema, Map.of("allow-foreign", "true"));
        add("`tsmlcheck.sch`, clean", full, clean, 0, official).slow = true;
        doubling("`tsmlcheck.sch`", full, YEAR / 16);
        doubling("`tsmlcheck.sch` with `allow-foreign`", foreign, YEAR / 8);

        XsltExecutable saxon = withJar.newXsltCompiler().compile(RULES.resolve("tsmlcheck.xsl").toFile());
        Row saxonClean = add("`tsmlcheck.xsl`, clean", saxon, clean, 0, official);
        add("`tsmlcheck.xsl`, no zones", saxon, zoneless, YEAR, saxonClean).slow = true;
        add("`tsmlcheck.xsl` with `max-per-rule=100`, no zones", saxon, zoneless, 100, saxonClean)
                .maxPerRule = 100;
    }

    /** Linear time doubles with the findings, and quadratic time quadruples. */
    private void doubling(String label, XsltExecutable rules, int points) throws IOException {
        Row base = null;
        for (int size : List.of(points, 2 * points)) {
            base = add(String.format(Locale.ROOT, "%s, %,d points without zones", label, size), rules,
                    document(Shape.ZONELESS_POINTS, size), size, base);
            base.slow = true;
        }
    }

    private Row add(String label, XsltExecutable rules, Path document, int findings, Row base) {
        Row row = new Row(label, rules, document, findings);
        row.base = Objects.requireNonNullElse(base, row);
        rows.add(row);
        return row;
    }

    private Path document(Shape shape, int points) throws IOException {
        return SeriesDocuments.write(folder.resolve(shape.name() + points + ".xml"), shape, points);
    }

    private Path official() throws IOException {
        Path file = folder.resolve("xml-rules.sch");
        try (InputStream in = EditorBenchmark.class.getResourceAsStream("/ogc/waterml/2.0/xml-rules.sch")) {
            Files.copy(Objects.requireNonNull(in), file);
        }
        return file;
    }

    /** The rows take turns, so that a busy spell of the machine slows them alike. */
    private void measure(LongSupplier clock) throws SaxonApiException {
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            System.err.println(round < 0 ? "Warming up" : "Round " + (round + 1) + " of " + ROUNDS);
            for (Row row : rows) {
                if (!row.slow || round >= 0 && round % SLOW_EVERY == 0) {
                    System.gc();
                    double millis = row.run(clock);
                    if (round >= 0) {
                        row.millis.add(millis);
                    }
                }
            }
        }
    }

    private void print() {
        System.out.println("| | Rules and document | ms | Ratio | To row | SVRL, kB |\n|--:|---|--:|--:|--:|--:|");
        for (Row row : rows) {
            String ratio = row.base == row ? " | " : String.format(Locale.ROOT, "%.1f | %d",
                    row.median() / row.base.median(), rows.indexOf(row.base) + 1);
            System.out.printf(Locale.ROOT, "| %d | %s | %,.0f | %s | %,d |%n", rows.indexOf(row) + 1, row.label,
                    row.median(), ratio, Math.round(row.bytes / 1e3));
        }
    }
}
