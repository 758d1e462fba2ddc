package io.github.tsmlcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code tsmlcheck serve} as a process of its own, on a free port. */
public record ServerProcess(Process process, Client client) implements AutoCloseable {
    /** Waits for the address. */
    public static ServerProcess start(ProcessBuilder command) throws IOException {
        Process process = command.start();
        String address = process.inputReader(UTF_8).readLine();
        if (address == null) {
            throw new IOException("The server did not start: " + new String(process.getErrorStream().readAllBytes()));
        }
        return new ServerProcess(process, new Client(URI.create(address)));
    }

    /** From the classes under test. */
    public static ProcessBuilder command(String heap, String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx" + heap, "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"),
                "io.github.tsmlcheck.cli.Main", "serve", "--port", "0"));
        command.addAll(List.of(options));
        return new ProcessBuilder(command);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
