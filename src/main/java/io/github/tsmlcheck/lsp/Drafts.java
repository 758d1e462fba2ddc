package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.check.Checker;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * The open documents, and the one thread that checks them. That thread sends all diagnostics, so they keep their
 * order, and the thread that reads the editor's messages, which makes the calls here, never waits for a check.
 */
final class Drafts implements AutoCloseable {
    private static final Duration PAUSE_IN_TYPING = Duration.ofMillis(200);

    private final Checker checker;
    private final LanguageClient client;
    private final Map<String, Draft> latest = new ConcurrentHashMap<>();
    private final Map<String, Future<?>> waitingChecks = new HashMap<>();
    private final ScheduledThreadPoolExecutor worker = new ScheduledThreadPoolExecutor(1, work -> {
        Thread thread = new Thread(work, "tsmlcheck lsp");
        thread.setDaemon(true);
        return thread;
    });

    Drafts(Checker checker, LanguageClient client) {
        this.checker = checker;
        this.client = client;
        // Or the queue would hold every text of a burst.
        worker.setRemoveOnCancelPolicy(true);
    }

    Optional<Draft> latest(String uri) {
        return Optional.ofNullable(latest.get(uri));
    }

    boolean isLatest(Draft draft) {
        return draft.equals(latest.get(draft.uri()));
    }

    void opened(Draft draft) {
        checkAfter(Duration.ZERO, draft);
    }

    void changed(Draft draft) {
        checkAfter(PAUSE_IN_TYPING, draft);
    }

    void closed(String uri) {
        if (latest.remove(uri) != null) {
            cancelCheck(uri);
            worker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        }
    }

    /** Does some work on the checking thread, after whatever is already due there. */
    <T> CompletableFuture<T> inTurn(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, worker);
    }

    @Override
    public void close() {
        latest.clear();
        // An interrupt in the middle of a message could close the stream that the answer to shutdown needs.
        worker.getQueue().clear();
        worker.shutdown();
    }

    private void checkAfter(Duration pause, Draft draft) {
        latest.put(draft.uri(), draft);
        cancelCheck(draft.uri());
        waitingChecks.put(draft.uri(), worker.schedule(() -> check(draft), pause.toMillis(), TimeUnit.MILLISECONDS));
    }

    private void cancelCheck(String uri) {
        Future<?> waiting = waitingChecks.remove(uri);
        if (waiting != null) {
            waiting.cancel(false);
        }
    }

    private void check(Draft draft) {
        try {
            publish(draft, draft.checked(checker).shown().stream().map(Diagnostics.Shown::diagnostic).toList());
        } catch (RuntimeException | VirtualMachineError e) {
            if (isLatest(draft)) {
                client.showMessage(new MessageParams(MessageType.Error,
                        "tsmlcheck did not check " + draft.uri() + ". " + Session.explain(e)));
                publish(draft, List.of());
            }
        }
    }

    private void publish(Draft draft, List<Diagnostic> diagnostics) {
        if (isLatest(draft)) {
            client.publishDiagnostics(new PublishDiagnosticsParams(draft.uri(), diagnostics, draft.version()));
        }
    }
}
