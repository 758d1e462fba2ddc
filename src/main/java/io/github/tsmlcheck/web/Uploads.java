package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.web.http.Call;
import io.github.tsmlcheck.web.http.Problem;
import io.github.tsmlcheck.web.http.Query;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/** The files in a body: itself, or the parts of a form. */
final class Uploads {
    static final int MAX_DOCUMENTS = 10_000;
    private static final int LONGEST_NAME = 255;
    /** As the command line names standard input. */
    private static final String UNNAMED = "-";

    private Uploads() {
    }

    /** What the reports are to call a body that is no form. */
    static String name(Query query) {
        String name = query.text("name").orElse(UNNAMED);
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw Query.wrong("name", name, "1 to " + LONGEST_NAME + " characters");
        }
        return name;
    }

    /** Never empty. */
    static List<Upload> of(Call call, String name) {
        if (call.bodyLength() == 0) {
            throw Problem.badRequest("The request has no body; send the document, as with curl --data-binary @a.xml.");
        }
        call.reserve(Weight.toOpen(call.bodyLength()));
        byte[] body = call.takeBody();
        if (!call.contentType().toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            return List.of(new Upload(name, body));
        }
        String boundary = MultiPart.extractBoundary(call.contentType());
        Form form = new Form();
        if (boundary != null && !boundary.isEmpty()) {
            MultiPart.Parser parser = new MultiPart.Parser(boundary, form);
            parser.setMaxParts(MAX_DOCUMENTS + 1L);
            parser.setPartHeadersMaxLength(8 * LONGEST_NAME);
            parser.parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
        }
        requireFew(form.files.size());
        if (form.field != null) {
            throw Problem.badRequest("The form's field " + Phrases.quote(form.field) + " is no file; put parameters"
                    + " in the query, and send a file as with curl -F file=@a.xml.");
        }
        if (!form.complete || form.files.isEmpty()) {
            throw Problem.badRequest("The body is not a whole multipart/form-data form with a file in it.");
        }
        return form.files;
    }

    static void requireFew(int documents) {
        if (documents > MAX_DOCUMENTS) {
            throw Problem.tooLarge("The request holds more than " + Phrases.count(MAX_DOCUMENTS, "document")
                    + ", which is the limit; split it.");
        }
    }

    /** Jetty's own reader of forms needs a folder to spill into. */
    private static final class Form extends MultiPart.AbstractPartsListener {
        private final List<Upload> files = new ArrayList<>();
        private final ByteArrayOutputStream content = new ByteArrayOutputStream();
        private @Nullable String field;
        private boolean complete;

        @Override
        public void onPartContent(Content.Chunk chunk) {
            content.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
        }

        @Override
        public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
            if (fileName == null) {
                field = String.valueOf(name);
            } else {
                files.add(new Upload(fileName.isEmpty() ? UNNAMED : fileName, content.toByteArray()));
            }
            content.reset();
        }

        @Override
        public void onComplete() {
            complete = true;
        }
    }
}
