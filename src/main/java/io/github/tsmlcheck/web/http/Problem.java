package io.github.tsmlcheck.web.http;

import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/** Ends a request with a problem document of RFC 9457. The message is a sentence for the user. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String RETRY_SECONDS = "2";

    private final int status;
    private final transient Map<String, Object> members;

    public Problem(int status, String detail) {
        this(status, detail, Map.of());
    }

    /** The members extend the document, and are as {@link Json} takes them. */
    public Problem(int status, String detail, Map<String, Object> members) {
        super(detail, null, false, false);
        this.status = status;
        this.members = members;
    }

    public static Problem badRequest(String detail) {
        return new Problem(HttpStatus.BAD_REQUEST_400, detail);
    }

    public static Problem tooLarge(String detail) {
        return new Problem(HttpStatus.PAYLOAD_TOO_LARGE_413, detail);
    }

    /** The request is sound, and what it holds cannot be used. */
    public static Problem unusable(String detail, Map<String, Object> members) {
        return new Problem(HttpStatus.UNPROCESSABLE_ENTITY_422, detail, members);
    }

    static Problem busy(String detail) {
        return new Problem(HttpStatus.SERVICE_UNAVAILABLE_503, detail);
    }

    Answer answer() {
        Map<String, Object> document = Json.object("type", "about:blank", "title", HttpStatus.getMessage(status),
                "status", status, "detail", String.valueOf(getMessage()));
        document.putAll(members);
        Answer answer = Answer.of("application/problem+json", Json.bytes(document)).withStatus(status);
        return status == HttpStatus.SERVICE_UNAVAILABLE_503 ? answer.with("Retry-After", RETRY_SECONDS) : answer;
    }
}
