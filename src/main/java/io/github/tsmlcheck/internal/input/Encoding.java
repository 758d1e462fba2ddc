package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.malformed;
import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.unchecked;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A document's encoding, found as appendix F of XML 1.0 describes.
 *
 * @param markLength the length of the byte-order mark, or 0
 * @param declared whether the document says so, by a mark or in its declaration
 */
public record Encoding(Charset charset, int markLength, boolean declared) {
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?xml\\s[^>]*?\\bencoding\\s*=\\s*(?:\"([^\"<>]*)\"|'([^'<>]*)')");
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("\u00EF\u00BB\u00BF", "UTF-8", true),
            new Signature("\u00FF\u00FE\0\0", "UTF-32LE", true),
            new Signature("\0\0\u00FE\u00FF", "UTF-32BE", true),
            new Signature("\u00FF\u00FE", "UTF-16LE", true),
            new Signature("\u00FE\u00FF", "UTF-16BE", true),
            new Signature("<\0\0\0", "UTF-32LE", false),
            new Signature("\0\0\0<", "UTF-32BE", false),
            new Signature("<\0", "UTF-16LE", false),
            new Signature("\0<", "UTF-16BE", false));

    private record Signature(String bytes, String charset, boolean isMark) {
    }

    public static Encoding of(byte[] head) throws UnreadableDocumentException {
        String bytes = new String(head, ISO_8859_1);
        for (Signature signature : SIGNATURES) {
            if (bytes.startsWith(signature.bytes())) {
                Encoding evident = new Encoding(Charset.forName(signature.charset()),
                        signature.isMark() ? signature.bytes().length() : 0, true);
                String name = declaredIn(evident.decode(head));
                if (!name.isEmpty() && !evident.answersTo(name)) {
                    throw contradiction(name, evident.family());
                }
                return evident;
            }
        }
        String name = declaredIn(bytes);
        if (name.isEmpty()) {
            return new Encoding(UTF_8, 0, false);
        }
        Encoding named = new Encoding(charset(name), 0, true);
        if (!named.decode(head).startsWith("<?xml")) {
            throw contradiction(name, "UTF-8");
        }
        return named;
    }

    /** Decodes the start of a document for a look at it. Bad bytes are replaced. */
    public String decode(byte[] head) {
        return new String(head, markLength, head.length - markLength, charset);
    }

    /** The name without a byte order. */
    String family() {
        return charset.name().replaceFirst("^(UTF-\\d+)[BL]E$", "$1");
    }

    private boolean answersTo(String name) throws UnreadableDocumentException {
        Charset named = charset(name);
        return named.equals(charset) || named.name().equals(family())
                || (name.toUpperCase(Locale.ROOT).equals("ISO-10646-UCS-2") && family().equals("UTF-16"));
    }

    private static String declaredIn(String text) throws UnreadableDocumentException {
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.lookingAt()) {
            return "";
        }
        String name = declaration.group(declaration.group(1) != null ? 1 : 2);
        if (!name.matches("[A-Za-z][A-Za-z0-9._-]*")) {
            throw malformed("encoding", "\"" + name + "\" is not the name of an encoding; declare the one that the"
                    + " file is in, such as encoding=\"UTF-8\".");
        }
        return name;
    }

    private static Charset charset(String name) throws UnreadableDocumentException {
        if (!Charset.isSupported(name)) {
            throw unchecked("unknown-encoding", "The declared encoding \"" + name + "\" is not known, so the document"
                    + " is not checked; declare the one that the file is in, such as UTF-8 or windows-1252.").at(1, 1);
        }
        return Charset.forName(name);
    }

    private static UnreadableDocumentException contradiction(String declared, String evident) {
        return malformed("encoding", "The declaration says encoding=\"" + declared + "\", but the file begins in "
                + evident + "; write encoding=\"" + evident + "\", or save the file in " + declared + ".");
    }
}
