package io.github.tsmlcheck.internal.input;

import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** What a document's DOCTYPE declares, within the limit on entities. */
final class Doctype extends DefaultHandler2 {
    private boolean open;
    private int entities;
    private boolean hasExternalDeclarations;

    void open(boolean hasExternalSubset) {
        open = true;
        hasExternalDeclarations = hasExternalSubset;
    }

    void close() {
        open = false;
    }

    boolean isOpen() {
        return open;
    }

    /** Whether it refers to declarations in other files, which are never read. */
    boolean hasExternalDeclarations() {
        return hasExternalDeclarations;
    }

    boolean mayHaveEntities() {
        return entities > 0 || hasExternalDeclarations;
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        if (++entities > InputLimit.ENTITIES.most()) {
            throw new SAXException(InputLimit.ENTITIES.exceeded());
        }
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) {
        hasExternalDeclarations |= name.startsWith("%");
    }
}
