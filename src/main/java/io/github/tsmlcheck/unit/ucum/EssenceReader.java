package io.github.tsmlcheck.unit.ucum;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the bundled ucum-essence.xml, and no other XML: starting the JDK's parser would cost several times as much as
 * all else before the first answer. A test holds the result against the JDK's.
 */
final class EssenceReader {
    private final String xml;
    private int index;

    private EssenceReader(String xml) {
        this.xml = xml;
        this.index = xml.indexOf("<root");
    }

    static EssenceElement read() {
        try (InputStream in = EssenceReader.class.getResourceAsStream("ucum-essence.xml")) {
            if (in == null) {
                throw new IllegalStateException("ucum-essence.xml is not on the class path");
            }
            return new EssenceReader(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)).element();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private EssenceElement element() {
        int tagEnd = xml.indexOf('>', index);
        int nameStart = index + 1;
        while (index < tagEnd && xml.charAt(index) > ' ' && xml.charAt(index) != '/') {
            index++;
        }
        String name = xml.substring(nameStart, index);
        Map<String, String> attributes = attributes(tagEnd);
        index = tagEnd + 1;
        return new EssenceElement(name, attributes, xml.charAt(tagEnd - 1) == '/' ? List.of() : content(), "");
    }

    private Map<String, String> attributes(int tagEnd) {
        Map<String, String> attributes = new HashMap<>();
        while (index + 1 < tagEnd) {
            int equals = xml.indexOf('=', index);
            int close = xml.indexOf('"', equals + 2);
            attributes.put(xml.substring(index, equals).trim(), xml.substring(equals + 2, close));
            index = close + 1;
        }
        return attributes;
    }

    private List<EssenceElement> content() {
        List<EssenceElement> content = new ArrayList<>();
        while (true) {
            int tag = xml.indexOf('<', index);
            String text = xml.substring(index, tag).trim();
            if (!text.isEmpty()) {
                content.add(EssenceElement.ofText(withoutReferences(text)));
            }
            index = tag;
            if (xml.charAt(tag + 1) == '/') {
                index = xml.indexOf('>', tag) + 1;
                return content;
            }
            content.add(element());
        }
    }

    private static String withoutReferences(String text) {
        int start = text.indexOf("&#");
        if (start < 0) {
            return text;
        }
        int end = text.indexOf(';', start);
        return new StringBuilder().append(text, 0, start).appendCodePoint(Integer.parseInt(text, start + 2, end, 10))
                .append(withoutReferences(text.substring(end + 1))).toString();
    }
}
