package io.github.tsmlcheck.internal.input;

import java.io.IOException;
import java.io.InputStream;

/** A way to read a document's bytes a second time. */
public interface DocumentSource {
    InputStream reopen() throws IOException;
}
