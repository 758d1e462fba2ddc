package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.Arguments;
import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.web.Server;
import io.github.tsmlcheck.web.Settings;
import io.github.tsmlcheck.web.http.Capacity;
import java.io.IOException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", sortOptions = false, sortSynopsis = false,
        description = "Offer a web page and an HTTP API, until stopped.")
final class ServeCommand implements Callable<Integer> {
    private static final long DEFAULT_MAX_BYTES = 128L << 20;
    private static final int LAST_PORT = 65_535;

    private final Streams streams;
    private final Profile profile;

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one. Default: 8080.")
    private String port = "8080";

    @Option(names = "--host", paramLabel = "ADDRESS",
            description = "The address to listen on. Default: 127.0.0.1, which only this machine can reach.")
    private String host = "127.0.0.1";

    @Option(names = "--public-host", paramLabel = "NAME",
            description = "A name under which a proxy offers the server. It may be repeated.")
    private List<String> publicHosts = new ArrayList<>();

    @Option(names = "--max-size", paramLabel = "SIZE",
            description = "Refuse a request that is larger, packed or unpacked. Default: 128M.")
    private @Nullable String maxSize;

    @Option(names = {"-j", "--jobs"}, paramLabel = "N",
            description = "Work on N requests at a time. Default: the number of processors, and at least 2.")
    private @Nullable String jobs;

    ServeCommand(Streams streams, Profile profile) {
        this.streams = streams;
        this.profile = profile;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        long wanted = maxSize == null ? DEFAULT_MAX_BYTES : Arguments.size("--max-size", maxSize);
        Runtime java = Runtime.getRuntime();
        Capacity capacity = Capacity.of(java.maxMemory(), wanted,
                jobs == null ? Math.max(java.availableProcessors(), 2) : Arguments.atLeast("--jobs", jobs, 1));
        try (Server server = start(capacity)) {
            java.addShutdownHook(new Thread(server::close, "tsmlcheck stop"));
            try (Output out = Output.standard(streams)) {
                out.println(server.address());
            }
            if (capacity.maxBody() < wanted) {
                streams.complain("A request is limited to " + (capacity.maxBody() >> 20) + "M, which is what the server"
                        + " can hold with " + Phrases.number(java.maxMemory() >> 20) + " MB; give it more, for example"
                        + " with JAVA_OPTS=-Xmx2g.");
            }
            if (profile.values(OptionKey.RESOLVE_LINKS).contains("true")) {
                streams.complain("The profile's resolve-links has no effect: the server fetches nothing.");
            }
            if (!server.isOnLoopback()) {
                streams.complain("Anyone who can reach this address can use the server; put it behind a proxy.");
            }
            if (streams.terminals().err()) {
                streams.complain("Open that address in a browser. Ctrl+C stops the server.");
            }
            server.warmUp();
            server.awaitEnd();
        }
        return ExitStatus.PASSED;
    }

    private Server start(Capacity capacity) {
        if (!port.matches("[0-9]{1,5}") || Integer.parseInt(port) > LAST_PORT) {
            throw new CommandException("--port takes a whole number from 0 to " + LAST_PORT + ", not '" + port + "'.");
        }
        if (host.isBlank()) {
            throw new CommandException("--host is empty; give an address such as 127.0.0.1.");
        }
        try {
            return Server.start(new Settings(host, Integer.parseInt(port), publicHosts, capacity, profile,
                    Main.version()), this::log);
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        } catch (UnknownHostException e) {
            throw new CommandException("--host takes an address or a name of this machine, not '" + host + "'.");
        } catch (IOException e) {
            throw new CommandException("Cannot listen on port " + port + " of " + host + ": "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage() + ". Give another --port or --host.");
        }
    }

    private void log(Throwable fault) {
        streams.complain("A request was stopped by an unexpected fault: " + fault + ". TSMLCHECK_DEBUG=1 shows where.");
        if (streams.environment().containsKey("TSMLCHECK_DEBUG")) {
            fault.printStackTrace(streams.err());
        }
    }
}
