package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.input.OfflineParsers;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** The entities that a document declares in its DOCTYPE. The document has been parsed, within the limits, before. */
final class InternalEntities extends DefaultHandler2 {
    private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");

    private final Map<String, String> textByName = new HashMap<>();

    private InternalEntities() {
    }

    static InternalEntities of(String document) throws IOException {
        InternalEntities entities = new InternalEntities();
        int root = 0;
        while (!Markup.isStartTag(document, root)) {
            root = Markup.endOfPiece(document, root);
        }
        String prolog = document.substring(0, root);
        if (prolog.contains("<!ENTITY")) {
            try {
                XMLReader parser = OfflineParsers.create();
                parser.setErrorHandler(entities);
                parser.setProperty("http://xml.org/sax/properties/declaration-handler", entities);
                parser.parse(new InputSource(new StringReader(prolog + "<root/>")));
            } catch (SAXException | ParserConfigurationException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
        return entities;
    }

    /** The entity's text, if a piece of markup is a reference to one of these. */
    @Nullable String referredTo(String text, int start, int end) {
        return text.charAt(start) == '&' ? textByName.get(text.substring(start + 1, end - 1)) : null;
    }

    /** Writes out the references to these entities in an element's content. */
    String expand(String content) {
        StringBuilder out = new StringBuilder(content.length());
        for (int at = 0; at < content.length();) {
            int end = Markup.endOfPiece(content, at);
            String entity = referredTo(content, at, end);
            out.append(entity == null ? content.substring(at, end) : expand(entity));
            at = end;
        }
        return out.toString();
    }

    @Override
    public void internalEntityDecl(String name, String value) {
        if (!PREDEFINED.contains(name)) {
            textByName.putIfAbsent(name, value);
        }
    }
}
