package io.github.tsmlcheck.web.http;

import io.github.tsmlcheck.internal.findings.Phrases;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;

/** The bytes of one request and its answer. No thread waits for the client, so a slow one holds up nobody. */
final class Exchange {
    private final Request request;
    private final Response response;
    private final Callback done;
    private final Capacity capacity;
    private final Allowance.Share share;
    private final Buffer body;
    private final long begun = System.nanoTime();
    private boolean bodyUnread;
    private boolean clientIsSending;

    Exchange(Request request, Response response, Callback done, Capacity capacity, Allowance.Share share) {
        this.request = request;
        this.response = response;
        this.done = done;
        this.capacity = capacity;
        this.share = share;
        body = new Buffer(share);
        bodyUnread = request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
        clientIsSending = !request.getHeaders().contains(HttpHeader.EXPECT);
        // A client that waits for its answer is not stalled. Reads and writes still time out.
        request.addIdleTimeoutListener(timeout -> false);
    }

    Call call(Workers.Turn turn) {
        return new Call(Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.CONTENT_TYPE), ""), body, share,
                turn);
    }

    /** Reads the whole body, and then goes on in one of two ways, perhaps on another thread. */
    void receive(Runnable received, Consumer<Throwable> failed) {
        try {
            requireWithinLimit(request.getLength());
            clientIsSending = true;
            for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
                if (keep(chunk)) {
                    received.run();
                    return;
                }
            }
            request.demand(() -> receive(received, failed));
        } catch (RuntimeException | OutOfMemoryError e) {
            failed.accept(e);
        }
    }

    /** Returns whether the chunk was the last. */
    private boolean keep(Content.Chunk chunk) {
        try {
            if (Content.Chunk.isFailure(chunk)) {
                clientIsSending = false;
                throw chunk.getFailure() instanceof TimeoutException ? tooSlow()
                        : Problem.badRequest("The body broke off before its end; send it again.");
            }
            requireWithinLimit(body.size() + chunk.remaining());
            body.write(chunk.getByteBuffer());
            bodyUnread = !chunk.isLast();
            if (bodyUnread && System.nanoTime() - begun > capacity.timeFor(body.size()).toNanos()) {
                throw tooSlow();
            }
            return chunk.isLast();
        } finally {
            chunk.release();
        }
    }

    private void requireWithinLimit(long length) {
        if (length > capacity.maxBody()) {
            throw Problem.tooLarge("The body is larger than this server's limit of "
                    + Phrases.number(capacity.maxBody()) + " bytes, which --max-size sets.");
        }
    }

    private static Problem tooSlow() {
        return new Problem(HttpStatus.REQUEST_TIMEOUT_408, "The body stalled or came too slowly; send it again.");
    }

    void send(Answer answer) {
        if (bodyUnread) {
            body.discard();
            share.giveBack();
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
        }
        Scheduler.Task deadline = hangUpAfter(capacity.timeFor(answer.length()));
        Callback finished = Callback.from(() -> {
            deadline.cancel();
            share.giveBack();
        }, done);
        // Many clients read nothing until they have sent all, and would see a broken connection instead of the answer.
        write(answer, response, !(bodyUnread && clientIsSending) ? finished : Callback.from(
                () -> Content.Source.consumeAll(request, Callback.from(finished::succeeded)), finished::failed));
    }

    static void write(Answer answer, Response response, Callback written) {
        response.setStatus(answer.status());
        answer.headers().forEach(response.getHeaders()::put);
        response.getHeaders().put(HttpHeader.CONTENT_LENGTH, answer.length());
        Content.copy(Content.Source.from(answer.content().stream().map(ByteBuffer::slice).toArray(ByteBuffer[]::new)),
                response, written);
    }

    private Scheduler.Task hangUpAfter(Duration time) {
        EndPoint client = request.getConnectionMetaData().getConnection().getEndPoint();
        return request.getComponents().getScheduler().schedule(client::close, time);
    }
}
