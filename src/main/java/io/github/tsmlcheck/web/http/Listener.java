package io.github.tsmlcheck.web.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Jetty, on one address. */
public final class Listener implements AutoCloseable {
    private static final int THREADS = 24;
    private static final int MAX_CONNECTIONS = 1000;
    private static final Duration TIME_TO_FINISH = Duration.ofMinutes(2);

    private final Server jetty = new Server(new QueuedThreadPool(THREADS));
    private final GracefulHandler running = new GracefulHandler();
    private final ServerConnector connector;
    private final Capacity capacity;
    private final Workers workers;
    private final Allowance allowance;

    /** How busy the server is. The bytes are those of bodies and answers. */
    public record Load(int running, int waiting, long heldBytes) {
    }

    public Listener(Capacity capacity) {
        this.capacity = capacity;
        workers = new Workers(capacity);
        allowance = new Allowance(capacity.heldBytes());
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setIdleTimeout(capacity.patience().toMillis());
        connector.setAcceptQueueSize(MAX_CONNECTIONS);
        jetty.addConnector(connector);
        jetty.addBean(new NetworkConnectionLimit(MAX_CONNECTIONS, jetty));
        jetty.setHandler(running);
        jetty.setErrorHandler(Listener::explain);
    }

    /** Starts to answer. The faults are those that no request should be able to cause. */
    public void open(InetSocketAddress address, Gate gate, List<Route> routes, Consumer<Throwable> faults)
            throws IOException {
        running.setHandler(new Dispatcher(gate, routes, capacity, workers, allowance, faults));
        connector.setHost(address.getAddress().getHostAddress());
        connector.setPort(address.getPort());
        connector.open();
        LifeCycle.start(jetty);
    }

    public int port() {
        return connector.getLocalPort();
    }

    public Load load() {
        return new Load(workers.running(), workers.waiting(), allowance.taken());
    }

    public void awaitEnd() throws InterruptedException {
        jetty.join();
    }

    /** Takes no more requests, and lets those finish that have begun. Jetty's own way cuts an upload that pauses. */
    @Override
    public synchronized void close() {
        if (!jetty.isStarted()) {
            return;
        }
        running.setShutdownIdleTimeout(capacity.patience().toMillis());
        var finished = running.shutdown();
        connector.close();
        finished.completeOnTimeout(null, TIME_TO_FINISH.toSeconds(), TimeUnit.SECONDS).join();
        LifeCycle.stop(jetty);
        workers.close();
    }

    /** Words what Jetty refuses by itself. */
    private static boolean explain(Request request, Response response, Callback done) {
        int status = response.getStatus();
        String detail = status == HttpStatus.SERVICE_UNAVAILABLE_503 ? "The server is stopping."
                : status == HttpStatus.INTERNAL_SERVER_ERROR_500 ? "The request was stopped by an unexpected fault."
                : "The request cannot be read as HTTP: " + request.getAttribute(ErrorHandler.ERROR_MESSAGE) + ".";
        Exchange.write(new Problem(status, detail).answer(), response, done);
        return true;
    }
}
