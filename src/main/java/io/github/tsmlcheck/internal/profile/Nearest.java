package io.github.tsmlcheck.internal.profile;

import io.github.tsmlcheck.internal.findings.EditDistance;
import io.github.tsmlcheck.internal.findings.Phrases;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Nearest {
    private Nearest() {
    }

    /** The end of a sentence that proposes it, if one of the words is close. */
    public static Optional<String> advice(String written, Collection<String> words) {
        String wanted = plain(written);
        return words.stream().sorted()
                .filter(word -> EditDistance.between(plain(word), wanted) <= Math.max(2, wanted.length() / 3)
                        || (wanted.length() > 3 && plain(word).contains(wanted)))
                .min(Comparator.comparingInt(word -> EditDistance.between(plain(word), wanted)))
                .map(word -> "; did you mean " + Phrases.quote(word) + "?");
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
