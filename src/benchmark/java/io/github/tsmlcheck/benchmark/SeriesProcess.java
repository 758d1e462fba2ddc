package io.github.tsmlcheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One whole process: its exit status, wall time and peak resident memory (0 where there is no /proc). */
record SeriesProcess(int status, double seconds, long peakKilobytes) {
    static SeriesProcess ours(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        return run(command(launcher(), javaOptions, "validate", arguments));
    }

    static ProcessBuilder command(Path launcher, String javaOptions, String name, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(launcher.toString(), name));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_OPTS", javaOptions);
        return builder;
    }

    static SeriesProcess java(Class<?> main, String classPath, Path file) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return run(new ProcessBuilder(java, "-cp", classPath, main.getName(), file.toString())).expect(0);
    }

    SeriesProcess expect(int expected) {
        if (status != expected) {
            throw new IllegalStateException("The process ended with " + status + " instead of " + expected + ".");
        }
        return this;
    }

    /** The last command is the one that is measured. Each before it is piped into the next. */
    static SeriesProcess run(ProcessBuilder... commands) throws IOException, InterruptedException {
        commands[commands.length - 1].redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        long start = System.nanoTime();
        Process process = ProcessBuilder.startPipeline(List.of(commands)).get(commands.length - 1);
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
        }
        return new SeriesProcess(process.exitValue(), (System.nanoTime() - start) / 1e9, peak);
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", ""))).sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    static Path launcher() throws IOException {
        try (Stream<Path> files = Files.find(Path.of("target"), 4, (file, about) -> file.endsWith("bin/tsmlcheck"))) {
            return files.findFirst().orElseThrow();
        }
    }
}
