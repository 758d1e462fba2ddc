package io.github.tsmlcheck.web.http;

import io.github.tsmlcheck.internal.findings.Phrases;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Takes a request through the gate to its route, and turns whatever goes wrong into a problem document. */
final class Dispatcher extends Handler.Abstract {
    private static final List<String> ENCODINGS = List.of("identity", "gzip", "x-gzip");

    private final Gate gate;
    private final Map<String, Route> routes;
    private final Capacity capacity;
    private final Workers workers;
    private final Allowance allowance;
    private final Consumer<Throwable> faults;

    Dispatcher(Gate gate, List<Route> routes, Capacity capacity, Workers workers, Allowance allowance,
            Consumer<Throwable> faults) {
        this.gate = gate;
        this.routes = routes.stream().collect(Collectors.toUnmodifiableMap(Route::path, route -> route));
        this.capacity = capacity;
        this.workers = workers;
        this.allowance = allowance;
        this.faults = faults;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        Exchange exchange = new Exchange(request, response, done, capacity, allowance.new Share());
        try {
            gate.admit(request.getHeaders().get(HttpHeader.HOST), request.getHeaders().get(HttpHeader.ORIGIN));
            Route route = route(request, response);
            Route.Task task = route.endpoint().prepare(Query.of(request, route));
            if (route.kind() == Route.Kind.WORK) {
                requireKnownEncoding(request);
                workers.requireRoom();
                exchange.receive(() -> workers.submit(() -> exchange.send(run(task, exchange))),
                        thrown -> exchange.send(explained(thrown)));
            } else {
                exchange.send(run(task, exchange));
            }
        } catch (RuntimeException | VirtualMachineError e) {
            exchange.send(explained(e));
        }
        return true;
    }

    private Route route(Request request, Response response) {
        String path = String.valueOf(request.getHttpURI().getPath());
        Route route = routes.get(path);
        if (route == null) {
            throw new Problem(HttpStatus.NOT_FOUND_404,
                    "There is nothing at " + Phrases.quote(path) + "; /openapi.json lists the routes.");
        }
        if (!route.methods().contains(request.getMethod())) {
            response.getHeaders().put(HttpHeader.ALLOW, String.join(", ", route.methods()));
            throw new Problem(HttpStatus.METHOD_NOT_ALLOWED_405, path + " takes " + route.methods().get(0) + ".");
        }
        return route;
    }

    /** gzip is known by its content, whether or not a header announces it. */
    private static void requireKnownEncoding(Request request) {
        String encoding = request.getHeaders().get(HttpHeader.CONTENT_ENCODING);
        if (encoding != null && ENCODINGS.stream().noneMatch(encoding::equalsIgnoreCase)) {
            throw new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "The content encoding " + Phrases.quote(encoding)
                    + " is not read; send the body plain or in gzip.");
        }
    }

    private Answer run(Route.Task task, Exchange exchange) {
        try (Workers.Turn turn = workers.new Turn()) {
            return task.run(exchange.call(turn));
        } catch (IOException | RuntimeException | Error e) {
            return explained(e);
        }
    }

    /** A library may have wrapped what was thrown below it. */
    private Answer explained(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof Problem problem) {
                return problem.answer();
            }
            if (cause instanceof OutOfMemoryError) {
                return Problem.tooLarge("The server has too little memory for this request; send less, or start it"
                        + " with more, for example with JAVA_OPTS=-Xmx4g.").answer();
            }
        }
        faults.accept(thrown);
        return new Problem(HttpStatus.INTERNAL_SERVER_ERROR_500,
                "The request was stopped by an unexpected fault, which the server has logged.").answer();
    }
}
