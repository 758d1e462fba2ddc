/** HTTP on Jetty, within limits on size, time and memory. It knows nothing of documents. */
@NullMarked
package io.github.tsmlcheck.web.http;

import org.jspecify.annotations.NullMarked;
