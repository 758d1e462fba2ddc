package io.github.tsmlcheck.cli.common;

import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Format;
import io.github.tsmlcheck.internal.report.ReportWriter;
import io.github.tsmlcheck.internal.report.Totals;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Where the reports of a run go: all into one output, or each into its own file in a folder. */
public interface Destination extends Closeable {
    void write(Source source, DocumentReport report) throws IOException;

    /** The advice is for a format that people read. */
    void finish(Totals totals, List<String> advice) throws IOException;

    /**
     * Opens what {@code --output} names, before any work is done that could not be saved.
     *
     * @param batch whether the arguments could have named several documents, even if they name one today
     */
    static Destination open(String output, Format format, Map<String, String> settings, List<Source> sources,
            boolean batch, Streams streams) throws IOException {
        if (Output.isStandard(Path.of(output))) {
            if (format.isPerDocument() && sources.size() > 1) {
                throw new CommandException("The " + format + " format holds one document, and there are "
                        + Phrases.number(sources.size()) + "; give --output FOLDER to get a report for each.");
            }
            return new Single(Output.standard(streams), format, streams.colour(), settings);
        }
        Path path = Path.of(output);
        if (format.isPerDocument()
                && (batch || Files.isDirectory(path) || output.endsWith("/") || output.endsWith(File.separator))) {
            return new Folder(path, format);
        }
        if (Files.isRegularFile(path)) {
            for (Source source : sources) {
                Path file = source.file().orElse(null);
                if (file != null && Files.exists(file) && Files.isSameFile(path, file)) {
                    throw new CommandException("The report would replace " + file
                            + ", which is to be checked; give another --output.");
                }
            }
        }
        return new Single(Output.to(path, streams), format, false, settings);
    }

    final class Single implements Destination {
        private final Output out;
        private final ReportWriter writer;

        private Single(Output out, Format format, boolean colour, Map<String, String> settings) throws IOException {
            this.out = out;
            writer = format.open(out, colour, settings);
        }

        @Override
        public void write(Source source, DocumentReport report) throws IOException {
            writer.write(report);
            out.flush();
        }

        @Override
        public void finish(Totals totals, List<String> advice) throws IOException {
            writer.advise(advice);
            writer.finish(totals);
            out.commit();
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }

    final class Folder implements Destination {
        private final Path folder;
        private final Format format;
        /** In lower case, since some file systems tell no difference. */
        private final Set<String> taken = new HashSet<>();

        private Folder(Path folder, Format format) throws IOException {
            this.folder = folder;
            this.format = format;
            create(folder);
        }

        @Override
        public void write(Source source, DocumentReport report) throws IOException {
            String name = source.shortName() + "." + format;
            for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
                name = source.shortName() + "-" + n + "." + format;
            }
            Path file = folder.resolve(name);
            create(file.resolveSibling(""));
            try (Destination own = new Single(Output.file(file), format, false, Map.of())) {
                Totals totals = new Totals();
                totals.add(report);
                own.write(source, report);
                own.finish(totals, List.of());
            }
        }

        @Override
        public void finish(Totals totals, List<String> advice) {
        }

        @Override
        public void close() {
        }

        private static void create(Path folder) throws IOException {
            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
            } catch (FileAlreadyExistsException e) {
                throw new Output.Failure(folder.toString(), new IOException("it is a file, and a folder is needed", e));
            } catch (IOException e) {
                throw new Output.Failure(folder.toString(), e);
            }
        }
    }
}
