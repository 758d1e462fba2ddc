package io.github.tsmlcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;

/** The text in an editor at one moment. The editor has decoded it, whatever encoding it declares. Immutable. */
final class Buffer {
    private static final String MARK = "\uFEFF";
    private static final Pattern ENCODING = Pattern.compile(MARK + "?<\\?xml\\s++version\\s*+=\\s*+\\S++\\s++"
            + "(?<declared>encoding\\s*+=\\s*+(?<quote>[\"'])(?<name>[A-Za-z][A-Za-z0-9._-]*+)\\k<quote>)(?=[\\s?])");
    private static final Pattern XML_1_1 = Pattern.compile(MARK + "?<\\?xml\\s++version\\s*+=\\s*+.1\\.1");

    private final String text;
    private final Lines lines;
    private final Lines parserLines;
    private final Charset savedIn;
    private final Span declaredEncoding;

    Buffer(String text) {
        this.text = text;
        lines = new Lines(text);
        parserLines = XML_1_1.matcher(text).lookingAt() ? new Lines(text, true) : lines;
        Matcher encoding = ENCODING.matcher(text);
        // A name that Java does not know is left for the checker to report.
        boolean known = encoding.lookingAt() && Charset.isSupported(encoding.group("name"));
        savedIn = known ? Charset.forName(encoding.group("name")) : UTF_8;
        declaredEncoding = known ? new Span(encoding.start("declared"), encoding.end("declared")) : Span.at(0);
    }

    String text() {
        return text;
    }

    Lines lines() {
        return lines;
    }

    Buffer changed(TextDocumentContentChangeEvent change) {
        if (change.getRange() == null) {
            return new Buffer(change.getText());
        }
        Span span = span(change.getRange());
        return new Buffer(text.substring(0, span.start()) + change.getText() + text.substring(span.end()));
    }

    Span span(Range range) {
        int start = lines.offset(range.getStart());
        int end = lines.offset(range.getEnd());
        return new Span(Math.min(start, end), Math.max(start, end));
    }

    /** The text with spaces for its declared encoding: it can be read as UTF-8, and nothing in it has moved. */
    String undeclared() {
        return text.substring(0, declaredEncoding.start()) + declaredEncoding.of(text).replaceAll("\\S", " ")
                + text.substring(declaredEncoding.end());
    }

    /** The offset of a line and column of a report, which count from 1 and leave out a byte-order mark. */
    int offsetOfReported(int line, int column) {
        int mark = line <= 1 && text.startsWith(MARK) ? 1 : 0;
        return parserLines.offset(Math.max(line, 1) - 1, Math.max(column, 1) - 1 + mark);
    }

    /** A new character that the declared encoding lacks becomes a reference, so that the file can still be saved. */
    TextEdit edit(Splice splice) {
        if (!savedIn.canEncode()) {
            return new TextEdit(lines.range(splice.span()), splice.text());
        }
        CharsetEncoder encoder = savedIn.newEncoder();
        String old = splice.span().of(text);
        StringBuilder written = new StringBuilder();
        splice.text().codePoints().forEach(c -> {
            String character = Character.toString(c);
            written.append(c < 0x80 || encoder.canEncode(character) || old.contains(character) ? character
                    : "&#" + c + ";");
        });
        return new TextEdit(lines.range(splice.span()), written.toString());
    }
}
