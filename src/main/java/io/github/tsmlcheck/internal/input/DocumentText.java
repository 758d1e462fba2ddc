package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.malformed;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a document. We decode them, because the parser would silently replace the bytes that most
 * encodings do not define.
 */
public final class DocumentText extends Reader {
    private static final int HEAD_BYTES = 2048;
    private static final int BUFFER = 1 << 14;
    /** Stands in for bad bytes. XML allows it nowhere, so the parser stops at their very line and column. */
    private static final char FORBIDDEN = 0xFFFF;

    private final InputStream in;
    private final Encoding encoding;
    private final String head;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean bytesEnded;
    private boolean ended;
    private boolean endIsFault;
    private char lastVisible;
    private long sinceProgress;
    private @Nullable UnreadableDocumentException badBytes;

    public DocumentText(InputStream in, byte[] start) throws UnreadableDocumentException {
        this.in = in;
        encoding = Encoding.of(start);
        head = encoding.decode(start);
        decoder = encoding.charset().newDecoder();
        bytes.put(start).flip().position(encoding.markLength());
    }

    /** Reads the bytes that the constructor wants to see first. */
    public static byte[] start(InputStream in) throws IOException {
        return in.readNBytes(HEAD_BYTES);
    }

    /** The first few hundred characters, at least. */
    public String head() {
        return head;
    }

    /** The fault of encoding that the parser has come to, if it has. */
    public @Nullable UnreadableDocumentException badBytes() {
        return badBytes;
    }

    /** Whether the parser has come to the end, and that is not the end of a tag. */
    boolean endedOutsideTag() {
        return ended && lastVisible != '>';
    }

    /** Says that the parser has finished a piece of the document, and so is not hoarding an endless one. */
    public void progress() {
        sinceProgress = 0;
    }

    boolean isFarFromProgress() {
        return sinceProgress > 4L * BUFFER;
    }

    /** Java 17's parser prints a stack trace if the text ends within a DOCTYPE, so it must not be told. */
    void endIsFault(boolean fault) {
        endIsFault = fault;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceProgress > InputLimit.VALUE_LENGTH.most() + (long) BUFFER) {
            throw InputLimit.VALUE_LENGTH.exceeded().at(1, 1);
        }
        if (!chars.hasRemaining() && !decodeMore()) {
            ended = true;
            if (endIsFault) {
                throw SyntaxFaults.cutOff("");
            }
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        sinceProgress += count;
        for (int i = offset + count - 1; i >= offset; i--) {
            if (buffer[i] > ' ') {
                lastVisible = buffer[i];
                break;
            }
        }
        return count;
    }

    private boolean decodeMore() throws IOException {
        chars.clear();
        while (chars.position() == 0) {
            CoderResult result = decoder.decode(bytes, chars, false);
            if (chars.position() > 0) {
                break;
            }
            if (result.isError()) {
                badBytes = undefined(result.length());
                chars.put(FORBIDDEN);
            } else if (!bytesEnded) {
                fill();
            } else if (bytes.hasRemaining()) {
                badBytes = malformed("cut-off", "The file ends in the middle of a character; it is incomplete, so"
                        + " fetch or export it again.");
                chars.put(FORBIDDEN);
            } else {
                break;
            }
        }
        return chars.flip().hasRemaining();
    }

    private void fill() throws IOException {
        bytes.compact();
        int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytesEnded = read < 0;
        bytes.position(bytes.position() + Math.max(read, 0)).flip();
    }

    private UnreadableDocumentException undefined(int length) {
        String found = HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase()
                .formatHex(bytes.array(), bytes.position(), bytes.position() + length);
        return malformed("encoding", (length == 1 ? "The byte " + found + " is" : "The bytes " + found + " are")
                + " not " + encoding.family() + ", which the file "
                + (encoding.declared() ? "declares" : "must be if it declares no encoding")
                + (encoding.charset().equals(UTF_8)
                        ? "; save it as UTF-8, or declare the encoding that it is in, such as"
                                + " encoding=\"windows-1252\"."
                        : "; declare the encoding that it is in, such as encoding=\"UTF-8\"."));
    }

    /** The stream belongs to the caller. */
    @Override
    public void close() {
    }
}
