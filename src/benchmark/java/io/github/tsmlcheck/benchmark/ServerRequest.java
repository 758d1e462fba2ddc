package io.github.tsmlcheck.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.benchmark.SeriesDocuments.Shape;
import io.github.tsmlcheck.testing.Client;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/**
 * A kind of request in the server benchmark, and its right answer.
 *
 * @param expected all that the command line prints for the body, or a part of a problem's detail
 */
record ServerRequest(String target, byte[] body, int status, String expected) {
    static final int MAX_BYTES = 1 << 20;
    static final Path FILE = Path.of("target/benchmark/server/request-00000.xml");

    /** The first is a valid file of 100 points, and is left in {@link #FILE}. */
    static List<ServerRequest> mixture() throws IOException, InterruptedException {
        Files.createDirectories(FILE.getParent());
        byte[] valid = series(Shape.TIME_VALUE, 100);
        byte[] zoneless = series(Shape.ZONELESS_POINTS, 100);
        byte[] oversized = series(Shape.TIME_VALUE, 10_000);
        List<ServerRequest> kinds = new ArrayList<>(List.of(
                validation("json", gzip(series(Shape.DOMAIN_RANGE, 1000))),
                validation("json", zoneless),
                validation("html", series(Shape.INVALID_UNITS, 100)),
                validation("svrl", series(Shape.MISSPELT_TERMS, 100)),
                validation("json", Arrays.copyOf(valid, valid.length / 2)),
                new ServerRequest("fix?assume-zone=Z", zoneless, 200, new String(valid, UTF_8)),
                new ServerRequest("validate?format=pdf", valid, 400, "format takes"),
                new ServerRequest("validate?format=json", oversized, 413, "is larger than"),
                new ServerRequest("validate?format=json", gzip(oversized), 413, "unpacks to more")));
        kinds.add(0, validation("json", valid));
        return kinds;
    }

    /** Each request has a name of its own, so an answer that went to the wrong client is noticed. */
    boolean isAnsweredRightly(Client client, int number) {
        String name = String.format(Locale.ROOT, "request-%05d.xml", number);
        Client.Reply reply = client.post(target + "&name=" + name, body);
        boolean right = reply.status() == status && (status == 200
                ? reply.text().equals(expected.replace(FILE.getFileName().toString(), name))
                : reply.problem(status).contains(expected));
        if (!right) {
            System.err.printf("%s, %s: status %d, %.300s%n", name, target, reply.status(), reply.text());
        }
        return right;
    }

    private static ServerRequest validation(String format, byte[] body) throws IOException, InterruptedException {
        Files.write(FILE, body);
        Process command = new ProcessBuilder(SeriesProcess.launcher().toAbsolutePath().toString(), "validate",
                "--format", format, FILE.getFileName().toString()).directory(FILE.getParent().toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String report = new String(command.getInputStream().readAllBytes(), UTF_8);
        if (command.waitFor() > 1) {
            throw new IllegalStateException("The command line did not check a document: " + report);
        }
        return new ServerRequest("validate?format=" + format, body, 200, report);
    }

    private static byte[] series(Shape shape, int points) throws IOException {
        return Files.readAllBytes(SeriesDocuments.write(FILE, shape, points));
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
