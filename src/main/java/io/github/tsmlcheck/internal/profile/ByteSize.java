package io.github.tsmlcheck.internal.profile;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number of bytes, with an optional binary multiple as in Java's {@code -Xmx}. */
public final class ByteSize {
    public static final String EXPECTED = "a size such as 500M or 4G";

    private ByteSize() {
    }

    /** Empty if the text is no size, or less than a byte. */
    public static Optional<Long> parse(String text) {
        Matcher size = Pattern.compile("([0-9]{1,18}(?:\\.[0-9]+)?) ?(?:([kmgt])i?)?b?")
                .matcher(text.toLowerCase(Locale.ROOT));
        if (!size.matches()) {
            return Optional.empty();
        }
        int power = size.group(2) == null ? 0 : "kmgt".indexOf(size.group(2)) + 1;
        return Optional.of(new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(1024).pow(power))
                .min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue()).filter(bytes -> bytes > 0);
    }
}
