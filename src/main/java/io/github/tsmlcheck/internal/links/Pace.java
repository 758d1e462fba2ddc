package io.github.tsmlcheck.internal.links;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/**
 * Keeps to the pace that one server asks for with status 429 (RFC 6585). Requests go to it side by side only once it
 * has taken one, and one by one again after it has turned any away. Thread-safe.
 */
final class Pace {
    private static final Duration LEAST_PAUSE = Duration.ofSeconds(1);

    private final Object turn = new Object();
    private volatile boolean willing;
    private boolean hasRefused;
    private Instant notBefore = Instant.MIN;
    private Duration patience;

    interface Exchange {
        HttpResponse<?> send() throws IOException, InterruptedException;
    }

    /** The patience is how long all pauses together may take. */
    Pace(Duration patience) {
        this.patience = patience;
    }

    /** Sends a request, and once more after a pause if it is turned away. Empty if the server wants a longer pause. */
    Optional<HttpResponse<?>> send(Exchange exchange) throws IOException, InterruptedException {
        Optional<HttpResponse<?>> response = attempt(exchange);
        if (response.isPresent() && isRefusal(response.get())) {
            response = attempt(exchange);
        }
        return response.filter(last -> !isRefusal(last));
    }

    private Optional<HttpResponse<?>> attempt(Exchange exchange) throws IOException, InterruptedException {
        if (!willing) {
            synchronized (turn) {
                if (!willing) {
                    Optional<Duration> pause = takePause();
                    if (pause.isEmpty()) {
                        return Optional.empty();
                    }
                    Thread.sleep(pause.get().toMillis());
                    HttpResponse<?> response = noted(exchange.send());
                    // Decided within the turn, or each request that waits for it would be sent too.
                    if (isRefusal(response) && !pause.get().isZero()) {
                        giveUp();
                    }
                    return Optional.of(response);
                }
            }
        }
        return Optional.of(noted(exchange.send()));
    }

    private synchronized Optional<Duration> takePause() {
        Instant now = Instant.now();
        Duration pause = notBefore.isAfter(now) ? Duration.between(now, notBefore).plusMillis(1) : Duration.ZERO;
        if (pause.compareTo(patience) > 0) {
            return Optional.empty();
        }
        patience = patience.minus(pause);
        return Optional.of(pause);
    }

    private synchronized HttpResponse<?> noted(HttpResponse<?> response) {
        if (isRefusal(response)) {
            hasRefused = true;
            Instant asked = retryTime(response.headers().firstValue("Retry-After").orElse("").strip());
            notBefore = asked.isAfter(notBefore) ? asked : notBefore;
        }
        willing = !hasRefused;
        return response;
    }

    private synchronized void giveUp() {
        patience = Duration.ZERO;
    }

    private static boolean isRefusal(HttpResponse<?> response) {
        return response.statusCode() == 429
                || (response.statusCode() == 503 && response.headers().firstValue("Retry-After").isPresent());
    }

    /** Retry-After gives seconds or a date. */
    private static Instant retryTime(String header) {
        Instant soonest = Instant.now().plus(LEAST_PAUSE);
        try {
            Instant asked = header.matches("[0-9]+")
                    ? Instant.now().plusSeconds((int) Double.parseDouble(header))
                    : ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
            return asked.isAfter(soonest) ? asked : soonest;
        } catch (DateTimeException e) {
            return soonest;
        }
    }
}
