package io.github.tsmlcheck.ant;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.Destination;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Batch;
import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Totals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.types.Resource;

/** One run of the task: checks every document, writes every report, and only then fails the build. */
final class TaskRun {
    private final Task task;
    private final TaskOptions options;
    private final List<Destination> destinations = new ArrayList<>();
    /** A quiet build still shows the findings of a document that has something to mend. */
    private int logLevel = Project.MSG_INFO;

    /** Gives Ant's log whole lines, whatever the platform's encoding. */
    private final class Log extends OutputStream {
        private final ByteArrayOutputStream line = new ByteArrayOutputStream();

        @Override
        public void write(int b) {
            if (b == '\n') {
                task.log(line.toString(StandardCharsets.UTF_8), logLevel);
                line.reset();
            } else {
                line.write(b);
            }
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            for (int i = start; i < start + length; i++) {
                write(bytes[i]);
            }
        }
    }

    TaskRun(Task task, TaskOptions options) {
        this.task = task;
        this.options = options;
    }

    /** Throws CommandException if the build is to fail. */
    void check(List<Resource> resources) throws IOException {
        String failOn = options.failOn();
        Checker checker = options.checker();
        List<Source> sources = ResourceSource.of(resources);
        Totals totals = new Totals();
        int failed = 0;
        try (Batch batch = new Batch(sources, options.jobs(), Runtime.getRuntime().maxMemory(),
                source -> source.check(checker))) {
            open(sources);
            for (Source source : sources) {
                DocumentReport report = batch.next();
                totals.add(report);
                boolean valid = report.verdict() == Verdict.VALID;
                boolean flawless = valid && report.count(Severity.WARNING) == 0;
                failed += (failOn.equals("warning") ? flawless : valid) ? 0 : 1;
                logLevel = flawless ? Project.MSG_INFO : Project.MSG_WARN;
                for (Destination destination : destinations) {
                    destination.write(source, report);
                }
            }
            logLevel = failed == 0 ? Project.MSG_INFO : Project.MSG_WARN;
            for (Destination destination : destinations) {
                destination.finish(totals, List.of());
            }
        } finally {
            for (Destination destination : destinations) {
                destination.close();
            }
        }
        if (failed > 0 && !failOn.equals("never")) {
            throw new CommandException(failed + " of " + sources.size() + " documents did not pass.");
        }
    }

    /** SVRL goes to a folder however many documents there are today, unless its output is named as a file. */
    private void open(List<Source> sources) throws IOException {
        Log log = new Log();
        Streams streams = new Streams(InputStream.nullInputStream(), log,
                new PrintStream(log, true, StandardCharsets.UTF_8), Streams.Terminals.NONE, Map.of());
        for (TaskOptions.Target target : options.targets()) {
            String output = target.output();
            Path folder = Path.of(output).getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            boolean several = sources.size() > 1 || !output.matches(".*\\.(svrl|xml)");
            destinations.add(
                    Destination.open(output, target.format(), options.reportSettings(), sources, several, streams));
        }
    }
}
