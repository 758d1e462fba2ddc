package io.github.tsmlcheck.internal.check;

import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import io.github.tsmlcheck.internal.input.fold.Folding;
import java.net.URI;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;

/**
 * A document that is to be checked.
 *
 * @param address what a user's rules get as the document's URI
 * @param isRepeatable whether it can be read more than once
 */
record Input(String name, @Nullable URI address, boolean isRepeatable, Reading reading) {
    interface Reading {
        XdmNode read(@Nullable Folding folding) throws UnreadableDocumentException;
    }

    XdmNode whole() throws UnreadableDocumentException {
        return reading.read(null);
    }
}
