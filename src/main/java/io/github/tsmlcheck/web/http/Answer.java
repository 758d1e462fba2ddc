package io.github.tsmlcheck.web.http;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/** A whole response. Unless a header says otherwise, a browser may neither keep it nor run anything in it. */
public record Answer(int status, Map<String, String> headers, List<ByteBuffer> content) {
    public static final String JSON = "application/json";
    public static final String POLICY = "Content-Security-Policy";

    private static final Map<String, String> GUARDS = Map.of(
            POLICY, "default-src 'none'; frame-ancestors 'none'; sandbox",
            "Cache-Control", "no-store",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "X-Content-Type-Options", "nosniff");

    public static Answer of(String type, byte[] content) {
        return of(type, List.of(ByteBuffer.wrap(content)));
    }

    public static Answer of(String type, Buffer content) {
        return of(type, content.blocks());
    }

    private static Answer of(String type, List<ByteBuffer> content) {
        return new Answer(HttpStatus.OK_200, GUARDS, content).with("Content-Type", type);
    }

    public static Answer json(Object value) {
        return of(JSON, Json.bytes(value));
    }

    public Answer with(String header, String value) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(header, value);
        return new Answer(status, more, content);
    }

    Answer withStatus(int other) {
        return new Answer(other, headers, content);
    }

    long length() {
        return content.stream().mapToLong(ByteBuffer::remaining).sum();
    }
}
