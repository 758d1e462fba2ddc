package io.github.tsmlcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of an open document. What is worked out about it is kept, and asked for on one thread only. */
final class Draft {
    private final String uri;
    private final int version;
    private final Buffer buffer;
    private @Nullable Checked checked;
    private @Nullable List<Splice> safeFixes;

    /**
     * What a check gave. Nothing is shown of a text that has nothing to do with the standards.
     *
     * @param fixable whether it has to do with them, and is well-formed
     */
    record Checked(List<Diagnostics.Shown> shown, Map<ListedFinding, Suggestions.Repair> repairs, boolean fixable) {
    }

    Draft(String uri, int version, Buffer buffer) {
        this.uri = uri;
        this.version = version;
        this.buffer = buffer;
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    Buffer buffer() {
        return buffer;
    }

    Checked checked(Checker checker) {
        if (checked == null) {
            byte[] bytes = buffer.undeclared().getBytes(UTF_8);
            DocumentReport report = checker.check(new ByteArrayInputStream(bytes), uri, address());
            checked = !Scope.includes(buffer.text(), report) ? new Checked(List.of(), Map.of(), false)
                    : new Checked(Diagnostics.of(report, buffer),
                            Suggestions.repairs(report.findings(), report.outcome().namespaceByPrefix(), buffer),
                            !Scope.isRefusal(report));
        }
        return checked;
    }

    /** What {@code fix} changes. If that refuses the document it throws, once, and from then on changes nothing. */
    List<Splice> safeFixes(Assumed assumed) throws IOException {
        if (safeFixes == null) {
            safeFixes = List.of();
            String source = buffer.undeclared();
            byte[] fixed = Rewritten.fix(source.getBytes(UTF_8), assumed).document().readAllBytes();
            safeFixes = Splice.between(source, new String(fixed, UTF_8));
        }
        return safeFixes;
    }

    /** For own rules that read the files beside a document. One that was never saved has none. */
    private @Nullable URI address() {
        try {
            return uri.startsWith("file:") ? new URI(uri) : null;
        } catch (URISyntaxException e) {
            return null;
        }
    }
}
