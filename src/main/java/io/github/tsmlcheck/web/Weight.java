package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.input.DocumentBytes;
import io.github.tsmlcheck.web.http.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The heap that work on a document may take. The factors are for the worst shapes, such as nothing but tags. */
final class Weight {
    private static final long BASE_BYTES = 8L << 20;
    private static final int TO_OPEN = 16;
    private static final int TO_CHECK = 64;
    private static final int TO_REWRITE = 128;
    private static final int PER_FINDING = 2048;
    /** The shortest text that can be a fault: an entry of a list, and a space. */
    private static final int SHORTEST_FAULT = 2;
    private static final int USUAL_MAX_PER_RULE = 100;
    private static final long ENTITY_TEXT = 10_000_000;
    private static final String ENTITY = "<!ENTITY";

    private Weight() {
    }

    /** To split a form, or list an archive. */
    static long toOpen(long bytes) {
        return TO_OPEN * bytes;
    }

    static long toCheck(long size) {
        return BASE_BYTES + TO_CHECK * size;
    }

    /** What a higher cap on the listed findings, or none, adds. */
    static long toList(long size, int maxPerRule) {
        return maxPerRule > 0 && maxPerRule <= USUAL_MAX_PER_RULE ? 0 : size / SHORTEST_FAULT * PER_FINDING;
    }

    static long toRewrite(long size) {
        return BASE_BYTES + TO_REWRITE * size;
    }

    /**
     * The most text that the documents of a request can give, unpacked and with their entities expanded. It is of all
     * together, since a report keeps something of each. Throws a {@link Problem} if they unpack beyond the limit.
     */
    static long size(List<? extends Source> sources, long limit) {
        Scale scale = new Scale(limit);
        for (Source source : sources) {
            try {
                Optional<byte[]> bytes = source.readAgain(Integer.MAX_VALUE);
                if (bytes.isPresent()) {
                    scale.add(bytes.get());
                } else if (source.memoryNeed() > 0) {
                    scale.allowFor(limit);
                }
            } catch (IOException damaged) {
                scale.allowFor(Math.min(source.memoryNeed(), limit));
            }
        }
        return scale.unpacked + scale.unseen;
    }

    private static final class Scale {
        private final long limit;
        private final byte[] block = new byte[1 << 14];
        private long unpacked;
        private long unseen;

        Scale(long limit) {
            this.limit = limit;
        }

        void add(byte[] packed) throws IOException {
            int matched = 0;
            try (InputStream in = new DocumentBytes(new ByteArrayInputStream(packed), Long.MAX_VALUE)) {
                for (int length = in.read(block); length >= 0; length = in.read(block)) {
                    unpacked += length;
                    if (unpacked > limit) {
                        throw Problem.tooLarge("The body unpacks to more than this server's limit of "
                                + Phrases.number(limit) + " bytes, which --max-size sets.");
                    }
                    matched = findEntity(matched, length);
                }
            }
        }

        /** Returns how much of the word has been found. Zeros are passed over, for UTF-16 and UTF-32. */
        private int findEntity(int before, int length) {
            int matched = before;
            for (int i = 0; i < length && matched < ENTITY.length(); i++) {
                if (block[i] != 0) {
                    matched = block[i] == ENTITY.charAt(matched) ? matched + 1 : block[i] == '<' ? 1 : 0;
                }
            }
            allowFor(matched == ENTITY.length() ? ENTITY_TEXT : 0);
            return matched;
        }

        void allowFor(long bytes) {
            unseen = Math.max(unseen, bytes);
        }
    }
}
