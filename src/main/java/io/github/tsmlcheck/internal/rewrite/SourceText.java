package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.input.Encoding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a document, and the way back to its bytes. Some encodings, such as windows-31j and Big5, write one
 * character in two ways. The way that Java would not choose is held as half of a surrogate pair, which XML never has.
 */
final class SourceText {
    private static final int DECLARATION_BYTES = 2048;
    private static final int MOST_VARIANTS = Character.MAX_LOW_SURROGATE - Character.MIN_LOW_SURROGATE + 1;

    private final byte[] mark;
    private final Charset charset;
    private final CharsetEncoder repertoire;
    private final List<ByteBuffer> variants = new ArrayList<>();
    private final String text;

    SourceText(byte[] source) throws IOException {
        Encoding encoding = encodingOf(source);
        charset = encoding.charset();
        if (!charset.canEncode()) {
            throw new IOException("Java cannot write " + charset + "; save the file in UTF-8.");
        }
        mark = Arrays.copyOf(source, encoding.markLength());
        repertoire = charset.newEncoder();
        String plain = encoding.decode(source);
        ByteBuffer bytes = ByteBuffer.wrap(source, mark.length, source.length - mark.length);
        text = charset.name().startsWith("UTF-") || charset.encode(plain).equals(bytes) ? plain
                : Objects.requireNonNullElse(withVariants(bytes), plain);
    }

    static Encoding encodingOf(byte[] source) throws IOException {
        return Encoding.of(Arrays.copyOf(source, Math.min(source.length, DECLARATION_BYTES)));
    }

    String text() {
        return text;
    }

    /** Writes as references the characters that the encoding lacks. */
    String encodable(String markup) {
        if (repertoire.canEncode(markup)) {
            return markup;
        }
        StringBuilder escaped = new StringBuilder();
        markup.codePoints().forEach(c -> escaped.append(isVariant(c) || repertoire.canEncode(Character.toString(c))
                ? Character.toString(c) : "&#" + c + ";"));
        return escaped.toString();
    }

    byte[] encode(CharSequence edited) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(mark.length + edited.length());
        bytes.write(mark);
        int start = 0;
        for (int at = 0; !variants.isEmpty() && at < edited.length();) {
            int c = Character.codePointAt(edited, at);
            if (isVariant(c)) {
                write(edited.subSequence(start, at), bytes);
                ByteBuffer variant = variants.get(c - Character.MIN_LOW_SURROGATE).duplicate();
                while (variant.hasRemaining()) {
                    bytes.write(variant.get());
                }
                start = at + 1;
            }
            at += Character.charCount(c);
        }
        write(edited.subSequence(start, edited.length()), bytes);
        return bytes.toByteArray();
    }

    private void write(CharSequence chars, OutputStream out) throws IOException {
        try (Writer writer = new OutputStreamWriter(out, charset.newEncoder())) {
            writer.append(chars);
        }
    }

    /** Null for an encoding with shifts, such as ISO-2022-JP, in which no character has bytes of its own. */
    private @Nullable String withVariants(ByteBuffer bytes) {
        StringBuilder out = new StringBuilder();
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer character = CharBuffer.allocate(2);
        while (bytes.hasRemaining()) {
            int start = bytes.position();
            decoder.decode(bytes, character.clear().limit(1), false);
            if (character.position() == 0) {
                decoder.decode(bytes, character.clear(), false);
            }
            String read = character.flip().toString();
            ByteBuffer written = bytes.slice(start, bytes.position() - start);
            if (!read.isEmpty() && charset.encode(read).equals(written)) {
                out.append(read);
            } else if (read.isEmpty() || read.charAt(0) < 0x80 || variants.size() == MOST_VARIANTS) {
                variants.clear();
                return null;
            } else {
                if (!variants.contains(written)) {
                    variants.add(written);
                }
                out.append((char) (Character.MIN_LOW_SURROGATE + variants.indexOf(written)));
            }
        }
        return out.toString();
    }

    private static boolean isVariant(int c) {
        return c >= Character.MIN_LOW_SURROGATE && c <= Character.MAX_LOW_SURROGATE;
    }
}
