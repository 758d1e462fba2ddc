package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.input.DocumentBytes;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.input.Encoding;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rewrite.verify.Verification;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A document after fix or convert, verified, and an account of it. */
public final class Rewritten {
    public static final int LISTED_PER_ID = 3;

    private final Checker checker = new CheckOptions().maxPerRule(LISTED_PER_ID).build();
    private final Draft draft;
    private @Nullable DocumentReport report;

    private Rewritten(byte[] packed, Draft.Planner planner, Assumed assumed, Supplier<Verification> verification)
            throws IOException {
        byte[] source = unpacked(packed);
        draft = Draft.of(source, planner, assumed);
        if (draft.changed()) {
            CompletableFuture<DocumentReport> checked = Saxon.inBackground("check", this::report);
            Encoding encoding = SourceText.encodingOf(source);
            verification.get().requireSameContents(characters(new ByteArrayInputStream(source), encoding),
                    characters(document(), encoding));
            Verification.requireNoNewError(() -> checker.checkFrom(Patched.unchanged(source), ""),
                    Saxon.await(checked));
        }
    }

    /**
     * Makes the sure repairs in a document, which may be gzipped. The result goes on using the array.
     *
     * @throws IOException if the document cannot be parsed, or the result fails its verification
     * @throws IllegalArgumentException with a message for the user, if something assumed cannot be used
     */
    public static Rewritten fix(byte[] source, Assumed assumed) throws IOException {
        return new Rewritten(source, fixing(assumed), assumed,
                () -> new Verification(false, assumed.zone(), assumed.time(), assumed.units(), assumed.gaps()));
    }

    /** Converts each series that can be. It throws as {@link #fix} does, and {@link BadTargetException}. */
    public static Rewritten convert(byte[] source, String unit, Assumed assumed) throws IOException {
        return new Rewritten(source, converting(unit, assumed), assumed,
                () -> new Verification(true, "", "", assumed.units(), assumed.gaps()));
    }

    static Draft.Planner fixing(Assumed assumed) {
        return RepairStylesheet.FIX.planner(Map.of("assume-zone", assumed.zone(), "assume-time", assumed.time(),
                "assume-unit", assumed.units(), "no-data", assumed.gaps(), "terms", assumed.terms(),
                "titles", assumed.titles()));
    }

    static Draft.Planner converting(String unit, Assumed assumed) {
        return RepairStylesheet.CONVERT.planner(
                Map.of("to", unit, "assume-unit", assumed.units(), "no-data", assumed.gaps()));
    }

    /** In the encoding of its source, and never gzipped. */
    public InputStream document() {
        return draft.document().reopen();
    }

    public List<AccountLine> notes() {
        return draft.notes();
    }

    /** What was left that an option would mend. */
    public List<AccountLine> hints() {
        return draft.hints();
    }

    public boolean isInScope() {
        return draft.inScope();
    }

    public boolean isChanged() {
        return draft.changed();
    }

    /** What a check finds in the result, with the first few findings of each id. */
    public synchronized DocumentReport report() {
        if (report == null) {
            report = checker.checkFrom(draft.document(), "");
        }
        return report;
    }

    private static byte[] unpacked(byte[] source) throws IOException {
        try (DocumentBytes in = new DocumentBytes(new ByteArrayInputStream(source), DocumentReader.DEFAULT_MAX_BYTES)) {
            return in.isPacked() ? in.readAllBytes() : source;
        }
    }

    private static Reader characters(InputStream document, Encoding encoding) throws IOException {
        document.skipNBytes(encoding.markLength());
        return new InputStreamReader(document, encoding.charset());
    }
}
