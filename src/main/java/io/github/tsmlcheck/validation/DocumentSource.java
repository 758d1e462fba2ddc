package io.github.tsmlcheck.validation;

import java.io.IOException;
import java.io.InputStream;

/** A way to read a document's bytes a second time. */
interface DocumentSource {
    InputStream reopen() throws IOException;
}
