package io.github.tsmlcheck.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.testing.Client;
import io.github.tsmlcheck.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Prints the server's tables of docs/performance.md. It fails if any answer is wrong. */
public final class ServerBenchmark {
    private static final int PROCESSES = 7;
    private static final int WARM_UP = 200;
    private static final int TIMED = 201;
    private static final int CLIENTS = 8;
    private static final int STAGES = 5;
    private static final int PER_STAGE = 1000;

    private final ServerProcess server;
    private final Client client;
    private final List<ServerRequest> kinds;
    private final Random random = new Random(1);
    private int wrong;

    private ServerBenchmark(ServerProcess server, List<ServerRequest> kinds) {
        this.server = server;
        this.kinds = kinds;
        client = server.client();
    }

    public static void main(String[] args) throws Exception {
        // Making these also makes the launcher's class-data archive.
        List<ServerRequest> kinds = ServerRequest.mixture();
        double cold = median(PROCESSES,
                () -> SeriesProcess.ours("", "--format", "json", ServerRequest.FILE).expect(0).seconds());
        // Otherwise a full collection leaves some garbage in place, which would be counted as live.
        ProcessBuilder serve = SeriesProcess.command(SeriesProcess.launcher(), "-XX:MarkSweepDeadRatio=0", "serve",
                "--port", 0, "--max-size", ServerRequest.MAX_BYTES);
        try (ServerProcess server = ServerProcess.start(serve.redirectError(ProcessBuilder.Redirect.INHERIT))) {
            new ServerBenchmark(server, kinds).run(cold);
        }
    }

    private void run(double cold) throws Exception {
        median(WARM_UP, this::secondsOfOneRequest);
        double warm = median(TIMED, this::secondsOfOneRequest);
        List<String> stages = new ArrayList<>();
        for (int stage = 0; stage < STAGES; stage++) {
            stages.add(load(stage * PER_STAGE));
        }
        double later = median(TIMED, this::secondsOfOneRequest);

        System.out.printf(Locale.ROOT, """
                | A valid file of 100 points, to JSON | Time, ms | Speed, x a new process |
                |---|---|---|
                | A new process | %,.0f | 1 |
                | The server, after %d requests | %.1f | %.0f |
                | The server, after the load test | %.1f | %.0f |

                | Requests of %d clients | Wrong answers | Requests a second | Live heap, MB | Resident, MB |
                |---|---|---|---|---|
                """, 1000 * cold, WARM_UP, 1000 * warm, cold / warm, 1000 * later, cold / later, CLIENTS);
        stages.forEach(System.out::println);
        if (wrong > 0) {
            throw new IllegalStateException(wrong + " answers were wrong.");
        }
    }

    private double secondsOfOneRequest() {
        long start = System.nanoTime();
        wrong += kinds.get(0).isAnsweredRightly(client, 0) ? 0 : 1;
        return (System.nanoTime() - start) / 1e9;
    }

    /** Sends as many requests of each kind, shuffled, and gives their row. */
    private String load(int before) throws Exception {
        List<Callable<Boolean>> requests = new ArrayList<>();
        for (int n = before + 1; n <= before + PER_STAGE; n++) {
            int number = n;
            requests.add(() -> kinds.get(number % kinds.size()).isAnsweredRightly(client, number));
        }
        Collections.shuffle(requests, random);
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        long start = System.nanoTime();
        int wrongHere = 0;
        try {
            for (Future<Boolean> right : clients.invokeAll(requests)) {
                wrongHere += right.get() ? 0 : 1;
            }
        } finally {
            clients.shutdownNow();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        wrong += wrongHere;
        return String.format(Locale.ROOT, "| %,d to %,d | %d | %.0f | %.1f | %s |", before + 1, before + PER_STAGE,
                wrongHere, PER_STAGE / seconds, liveBytes() / 1e6, residentMegabytes());
    }

    /** The histogram is taken after a full collection, and ends in its total. */
    private long liveBytes() throws IOException {
        Process jcmd = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                Long.toString(server.process().pid()), "GC.class_histogram").redirectErrorStream(true).start();
        String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
        return histogram.lines().filter(line -> line.startsWith("Total"))
                .map(line -> Long.valueOf(line.split("\\s+")[2])).findFirst()
                .orElseThrow(() -> new IOException("jcmd gave no total: " + histogram));
    }

    private String residentMegabytes() throws IOException {
        Path status = Path.of("/proc", Long.toString(server.process().pid()), "status");
        return !Files.exists(status) ? "not measured" : Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .map(line -> Long.toString(Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000))
                .findFirst().orElseThrow();
    }

    private static double median(int runs, Callable<Double> timed) throws Exception {
        double[] seconds = new double[runs];
        for (int n = 0; n < runs; n++) {
            seconds[n] = timed.call();
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }
}
