package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.malformed;
import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.unchecked;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names what a file is, from its start, when it is not an XML document. */
final class ForeignContent {
    private static final List<Signature> ARCHIVES = List.of(
            new Signature("PK\3\4", "a ZIP archive or an office document"),
            new Signature("PK\5\6", "an empty ZIP archive"),
            new Signature("PK\7\b", "a part of a split ZIP archive"),
            new Signature("Rar!\032", "a RAR archive"),
            new Signature("BZh", "compressed with bzip2"),
            new Signature("\u00FD7zXZ", "compressed with xz"),
            new Signature("(\u00B5/\u00FD", "compressed with Zstandard"),
            new Signature("7z\u00BC\u00AF", "a 7-Zip archive"),
            new Signature("\037\u008B", "compressed with gzip twice"));
    private static final int TAR_MARK = 257;
    private static final int QUOTED = 40;

    private record Signature(String bytes, String name) {
    }

    private ForeignContent() {
    }

    static void refuseArchive(byte[] start) throws UnreadableDocumentException {
        String bytes = new String(start, ISO_8859_1);
        for (Signature archive : ARCHIVES) {
            if (bytes.startsWith(archive.bytes())) {
                throw archive(archive.name());
            }
        }
        if (bytes.startsWith("ustar", TAR_MARK) && bytes.indexOf(0) >= 0) {
            throw archive("a tar archive");
        }
    }

    /** Why a text that the parser rejected is no XML document at all; empty if it does look like one. */
    static Optional<UnreadableDocumentException> diagnose(String head, boolean rootStarted) {
        String text = head.stripLeading();
        if (find("(?is)^(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?<(!doctype\\s+html|html|head|body|h1)[\\s>]", text)) {
            return Optional.of(malformed("html", webPage(head)));
        }
        if (rootStarted) {
            return Optional.empty();
        }
        if (find("^(\\{|\\[\\s*([\\[\\]{\"0-9-]|$))", text)) {
            return Optional.of(malformed("json",
                    "This is JSON, not XML; ask the service for WaterML 2.0 or TimeseriesML in XML."));
        }
        int declaration = head.indexOf("<?xml ");
        if (declaration > 0) {
            return Optional.of(malformed("text-before-declaration", "There is " + describe(head.substring(0,
                    declaration)) + " before the XML declaration; remove it, so that the file begins with \"<?xml\"."));
        }
        if (text.isEmpty() || text.startsWith("<")) {
            return Optional.empty();
        }
        if (find("[\\x00-\\x08]", text)) {
            return Optional.of(malformed("not-xml", "This is binary data, not XML; give the XML document."));
        }
        return Optional.of(malformed("not-xml", "This is not XML: it begins with " + describe(text) + "; "
                + (text.startsWith("&lt;") ? "undo the escaping of its markup." : "XML begins with \"<\".")));
    }

    static String webPage(String head) {
        Matcher title = Pattern.compile("(?i)<title[^<>]*>\\s*([^<\\s][^<]*)</title").matcher(head);
        return "This is an HTML page" + (title.find() ? " titled " + quote(title.group(1)) : "")
                + ", not data; a server may have sent it in place of the document, so check the request and fetch"
                + " it again.";
    }

    private static String describe(String text) {
        if (text.isBlank()) {
            return text.contains("\n") ? "a blank line" : "white space";
        }
        if (text.charAt(0) == 0xFEFF || text.startsWith("\u00EF\u00BB\u00BF")) {
            return "a stray byte-order mark";
        }
        return quote(text);
    }

    private static String quote(String text) {
        String line = text.strip().lines().findFirst().orElse("");
        return "\"" + (line.codePointCount(0, line.length()) > QUOTED
                ? line.substring(0, line.offsetByCodePoints(0, QUOTED)) + "..." : line) + "\"";
    }

    private static boolean find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).find();
    }

    private static UnreadableDocumentException archive(String name) {
        return unchecked("archive", "The file is " + name + ", so it is not checked; unpack it and give the XML.");
    }
}
