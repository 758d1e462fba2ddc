package io.github.tsmlcheck.internal.rewrite.verify;

import java.util.Iterator;

/** A long list of short texts, in little memory. */
final class Words implements Iterable<String> {
    private final StringBuilder all = new StringBuilder();
    private int size;

    void add(String word) {
        all.append(word).append('\0');
        size++;
    }

    int size() {
        return size;
    }

    @Override
    public Iterator<String> iterator() {
        return new Iterator<>() {
            private int at;

            @Override
            public boolean hasNext() {
                return at < all.length();
            }

            @Override
            public String next() {
                String word = all.substring(at, all.indexOf("\0", at));
                at += word.length() + 1;
                return word;
            }
        };
    }
}
