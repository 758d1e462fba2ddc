package io.github.tsmlcheck.internal.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.internal.input.Encoding;
import io.github.tsmlcheck.internal.input.fold.Trace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Edits a document by the plan for its folded tree. The points that the tree lacks are cut out of the text, what is
 * left is edited as any document is, and each point is put back with the edits of its stand-in.
 */
final class Thinning {
    /** In these, a byte that looks like markup is markup. */
    private static final Set<Charset> CHARSETS = Set.of(UTF_8, US_ASCII, ISO_8859_1, Charset.forName("windows-1252"));
    /** Two of these, around its number, hold the place of a run. No XML document has this character. */
    private static final char CUT = '\0';

    private final byte[] source;
    private final CharSequence text;
    private final ByteArrayOutputStream thinned = new ByteArrayOutputStream();
    /** For each point of a run: its start, its end and its stand-in. */
    private final List<IntStream.Builder> runs = new ArrayList<>();
    private int at;
    private int elements;

    private static final class Bytes implements CharSequence {
        private final byte[] bytes;

        Bytes(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int length() {
            return bytes.length;
        }

        @Override
        public char charAt(int index) {
            return (char) (bytes[index] & 0xFF);
        }

        @Override
        public String subSequence(int start, int end) {
            return new String(bytes, start, end - start, ISO_8859_1);
        }

        @Override
        public String toString() {
            return subSequence(0, length());
        }
    }

    private Thinning(byte[] source) {
        this.source = source;
        text = new Bytes(source);
    }

    /** Throws NeedsEveryPointException for an unusual encoding, for entities, and for a point that needs a plan. */
    static Patched edit(byte[] source, Plan plan) throws IOException {
        Encoding encoding = SourceText.encodingOf(source);
        if (!CHARSETS.contains(encoding.charset())) {
            throw new NeedsEveryPointException();
        }
        Thinning thinning = new Thinning(source);
        for (Trace trace : Trace.all(plan.tree())) {
            trace.forEachLeftOut((ordinal, standIn, value) -> thinning.cut(ordinal, standIn));
        }
        thinning.thinned.write(source, thinning.at, source.length - thinning.at);
        SourceEditor editor = new SourceEditor(thinning.thinned.toByteArray(), plan);
        return thinning.restore(editor.document(), new Stencils(source, encoding.charset(), plan, editor));
    }

    private void cut(int ordinal, int standIn) {
        int from = at;
        boolean startsRun = ordinal > elements + 1;
        while (elements < ordinal - 1 || !Markup.isStartTag(text, at)) {
            if (elements == 0 && Markup.startsWith("<!ENTITY", text, at)) {
                throw new NeedsEveryPointException();
            }
            skipPiece();
        }
        if (startsRun) {
            thinned.write(source, from, at - from);
            thinned.writeBytes((CUT + Integer.toString(runs.size()) + CUT).getBytes(US_ASCII));
            runs.add(IntStream.builder());
        }
        int start = at;
        for (int depth = skipPiece(); depth > 0;) {
            depth += skipPiece();
        }
        runs.get(runs.size() - 1).add(start).add(at).accept(standIn);
    }

    /** Gives the change in depth. */
    private int skipPiece() {
        int start = at;
        at = Markup.endOfPiece(text, start);
        if (Markup.isStartTag(text, start)) {
            elements++;
            return source[at - 2] == '/' ? 0 : 1;
        }
        return source[start] == '<' && source[start + 1] == '/' ? -1 : 0;
    }

    private Patched restore(byte[] edited, Stencils stencils) {
        Patched result = new Patched(source);
        String marks = new String(edited, ISO_8859_1);
        int from = 0;
        for (int open = marks.indexOf(CUT); open >= 0; open = marks.indexOf(CUT, from)) {
            result.insert(edited, from, open);
            from = marks.indexOf(CUT, open + 1) + 1;
            int[] points = runs.get(Integer.parseInt(marks, open + 1, from - 1, 10)).build().toArray();
            for (int i = 0; i < points.length; i += 3) {
                result.copy(i == 0 ? points[0] : points[i - 2], points[i]);
                stencils.edit(points[i], points[i + 1], points[i + 2], result);
            }
        }
        result.insert(edited, from, edited.length);
        return result;
    }
}
