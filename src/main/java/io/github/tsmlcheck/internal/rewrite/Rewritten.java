package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.input.DocumentBytes;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.input.Encoding;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rewrite.verify.UnverifiedException;
import io.github.tsmlcheck.internal.rewrite.verify.Verification;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.tree.iter.AxisIterator;
import org.jspecify.annotations.Nullable;

/** A document after fix or convert, verified, and an account of it. */
public final class Rewritten {
    public static final int LISTED_PER_ID = 3;

    private final Checker checker = new CheckOptions().maxPerRule(LISTED_PER_ID).build();
    private final List<AccountLine> notes;
    private final List<AccountLine> hints;
    private final boolean inScope;
    private final boolean changed;
    private final byte[] document;
    private @Nullable DocumentReport report;

    private Rewritten(byte[] packed, RepairStylesheet stylesheet, Map<String, Object> arguments,
            Supplier<Verification> verification) throws IOException {
        byte[] source = unpacked(packed);
        Plan first = stylesheet.plan(parse(source), arguments, false);
        byte[] edited = first.changesNothing() ? source : SourceEditor.edit(source, first);
        Plan last = first.namespaces().isEmpty() ? first : stylesheet.plan(reparse(edited), arguments, true);
        boolean twice = !first.namespaces().isEmpty();
        document = twice && !last.changesNothing() ? SourceEditor.edit(edited, last) : edited;
        notes = placed(twice ? Stream.concat(first.notes().stream(), last.notes().stream()).toList() : last.notes(),
                first.tree(), last.tree());
        hints = placed(last.hints(), first.tree(), last.tree());
        inScope = last.inScope();
        changed = !first.changesNothing();
        if (changed) {
            verification.get().requireSameContents(characters(source), characters(document));
            Verification.requireNoNewError(() -> checker.check(new ByteArrayInputStream(source), ""), report());
        }
    }

    /**
     * Makes the sure repairs in a document, which may be gzipped.
     *
     * @throws IOException if the document cannot be parsed, or the result fails its verification
     * @throws IllegalArgumentException with a message for the user, if something assumed cannot be used
     */
    public static Rewritten fix(byte[] source, Assumed assumed) throws IOException {
        return new Rewritten(source, RepairStylesheet.FIX.prepared(),
                Map.of("assume-zone", assumed.zone(), "assume-time", assumed.time(), "assume-unit", assumed.units(),
                        "no-data", assumed.gaps(), "terms", assumed.terms(), "titles", assumed.titles()),
                () -> new Verification(false, assumed.zone(), assumed.time(), assumed.units(), assumed.gaps()));
    }

    /** Converts each series that can be. It throws as {@link #fix} does, and {@link BadTargetException}. */
    public static Rewritten convert(byte[] source, String unit, Assumed assumed) throws IOException {
        return new Rewritten(source, RepairStylesheet.CONVERT.prepared(),
                Map.of("to", unit, "assume-unit", assumed.units(), "no-data", assumed.gaps()),
                () -> new Verification(true, "", "", assumed.units(), assumed.gaps()));
    }

    /** In the encoding of its source, and never gzipped. */
    public InputStream document() {
        return new ByteArrayInputStream(document);
    }

    public List<AccountLine> notes() {
        return notes;
    }

    /** What was left that an option would mend. */
    public List<AccountLine> hints() {
        return hints;
    }

    public boolean isInScope() {
        return inScope;
    }

    public boolean isChanged() {
        return changed;
    }

    /** What a check finds in the result, with the first few findings of each id. */
    public synchronized DocumentReport report() {
        if (report == null) {
            report = checker.check(document(), "");
        }
        return report;
    }

    private static byte[] unpacked(byte[] source) throws IOException {
        try (InputStream in = new DocumentBytes(new ByteArrayInputStream(source), DocumentReader.DEFAULT_MAX_BYTES)) {
            return in.readAllBytes();
        }
    }

    private static XdmNode parse(byte[] document) throws IOException {
        return new DocumentReader(DocumentReader.DEFAULT_MAX_BYTES).read(new ByteArrayInputStream(document));
    }

    private static XdmNode reparse(byte[] edited) throws IOException {
        try {
            return parse(edited);
        } catch (UnreadableDocumentException e) {
            throw UnverifiedException.malformed(e);
        }
    }

    private static Reader characters(byte[] document) throws IOException {
        Encoding encoding = SourceText.encodingOf(document);
        return new InputStreamReader(new ByteArrayInputStream(document, encoding.markLength(), document.length),
                encoding.charset());
    }

    /** Mending namespaces moves no element, so one of the mended tree has the place of its peer in the source. */
    private static List<AccountLine> placed(List<Plan.Remark> remarks, NodeInfo source, NodeInfo mended) {
        Map<NodeInfo, NodeInfo> peers = new HashMap<>();
        if (!source.equals(mended)) {
            remarks.forEach(remark -> peers.put(remark.element(), remark.element()));
            AxisIterator originals = source.iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
            AxisIterator elements = mended.iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
            for (NodeInfo element = elements.next(); element != null; element = elements.next()) {
                peers.replace(element, originals.next());
            }
        }
        return remarks.stream().map(remark -> remark.at(peers.getOrDefault(remark.element(), remark.element())))
                .toList();
    }
}
