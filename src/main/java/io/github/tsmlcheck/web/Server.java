package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.input.NameLedger;
import io.github.tsmlcheck.web.http.Answer;
import io.github.tsmlcheck.web.http.Gate;
import io.github.tsmlcheck.web.http.Json;
import io.github.tsmlcheck.web.http.Listener;
import io.github.tsmlcheck.web.http.Problem;
import io.github.tsmlcheck.web.http.Route;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.HostPort;

/** A running server. */
public final class Server implements AutoCloseable {
    private static final int NAMES_NEARLY_FULL = 90;

    private final Settings settings;
    private final InetAddress address;
    private final Listener listener;
    private final Validation validation;
    private final Rewriting rewriting;
    private final List<Route> routes = new ArrayList<>();

    private Server(Settings settings) throws IOException {
        this.settings = settings;
        address = InetAddress.getByName(settings.host());
        listener = new Listener(settings.capacity());
        Checkers checkers = new Checkers(settings);
        validation = new Validation(settings, checkers);
        rewriting = new Rewriting(settings, checkers);
        routes.add(validation.route());
        routes.addAll(rewriting.routes());
        routes.addAll(Units.routes());
        routes.add(RuleList.route());
        routes.add(Route.get("/health", List.of(), query -> health()));
        routes.addAll(Assets.routes(settings.version()));
    }

    /**
     * Binds the address and starts to answer.
     *
     * @param faults is told of what no request should be able to cause
     * @throws IllegalArgumentException with a message for the user, if the settings or the profile cannot be used
     * @throws IOException if the address cannot be had
     */
    public static Server start(Settings settings, Consumer<Throwable> faults) throws IOException {
        Server server = new Server(settings);
        Gate gate = new Gate(HostPort.normalizeHost(settings.host()), server.isOnLoopback(), settings.publicHosts());
        server.listener.open(new InetSocketAddress(server.address, settings.port()), gate, server.routes, faults);
        return server;
    }

    /** Where a browser on this machine finds the page. */
    public String address() {
        return "http://" + (address.isAnyLocalAddress() ? "localhost" : HostPort.normalizeHost(settings.host())) + ":"
                + listener.port() + "/";
    }

    public boolean isOnLoopback() {
        return address.isLoopbackAddress();
    }

    /** Compiles what the first requests would otherwise wait for. */
    public void warmUp() throws IOException {
        Upload example = new Upload("example.xml", Assets.example());
        validation.rehearse(example);
        rewriting.rehearse(example);
    }

    public void awaitEnd() throws InterruptedException {
        listener.awaitEnd();
    }

    /** Lets running requests finish. */
    @Override
    public void close() {
        listener.close();
    }

    List<Route> routes() {
        return routes;
    }

    private Answer health() {
        int names = NameLedger.PROCESS.percentUsed();
        if (names >= NAMES_NEARLY_FULL) {
            throw new Problem(HttpStatus.SERVICE_UNAVAILABLE_503, "The server has used " + names + "% of its room for"
                    + " XML names, which it cannot free; restart it before it has to refuse documents with new ones.");
        }
        Listener.Load load = listener.load();
        return Answer.json(Json.object("status", "ok", "version", settings.version(),
                "maxSize", settings.capacity().maxBody(), "running", load.running(), "waiting", load.waiting(),
                "heldBytes", load.heldBytes(), "namesUsedPercent", names));
    }
}
