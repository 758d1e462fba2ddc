package io.github.tsmlcheck.internal.input.fold;

import java.util.Arrays;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Whitespace;

/** Takes the content of a list of times or values, and its end. The likeness of an entry is its form and order. */
final class ListFolder implements Nodes {
    /** The entries that are kept at the start, which are more than a message quotes of a text. */
    static final int HEAD = 128;
    private static final int MAX_ENTRY = 1000;

    private final Entries entries;
    private final Tree tree;
    private final Landmarks landmarks;
    private final Sieve sieve;
    private final Timeline timeline = new Timeline();
    private final Likeness likeness = new Likeness();
    /** The entry that is being read, after the white space that comes before it. */
    private final char[] buffer = new char[MAX_ENTRY + 1];
    private int length;
    private int blanks;
    private int written;
    private int depth;
    private boolean hasGivenUp;

    enum Entries { TIMES, NUMBERS, WORDS }

    private final class Entry extends Item {
        private final char[] text = Arrays.copyOf(buffer, length);

        @Override
        int write() throws XPathException {
            tree.text(text, text.length);
            return ++written;
        }
    }

    ListFolder(Entries entries, Tree tree, Landmarks landmarks, Sieve sieve) {
        this.entries = entries;
        this.tree = tree;
        this.landmarks = landmarks;
        this.sieve = sieve;
    }

    @Override
    public void start(Tag tag) throws XPathException {
        giveUp();
        depth++;
        tree.start(tag);
    }

    @Override
    public void end() throws XPathException {
        if (depth-- == 0) {
            giveUp();
        } else {
            tree.end();
        }
    }

    @Override
    public void text(char[] chars, int count) throws XPathException {
        int at = 0;
        while (at < count && !hasGivenUp) {
            char next = chars[at];
            boolean blank = Whitespace.isWhite(next);
            if (blank && length > blanks) {
                endEntry();
            }
            if (length >= MAX_ENTRY && !Character.isLowSurrogate(next)) {
                giveUp();
            } else {
                buffer[length++] = next;
                blanks += blank ? 1 : 0;
                at++;
            }
        }
        if (at < count) {
            tree.text(Arrays.copyOfRange(chars, at, count), count - at);
        }
    }

    @Override
    public void remark(Remark remark) throws XPathException {
        if (length > blanks) {
            // The entry may go on after it.
            giveUp();
        }
        // The white space before it parts two entries, so the next must be kept too.
        sieve.restart();
        writeRest();
        tree.remark(remark);
    }

    private void endEntry() throws XPathException {
        Entry entry = new Entry();
        switch (entries) {
            case TIMES -> {
                entry.time = TimeText.of(entry.text, blanks, length);
                likeness.form(entry.time.form());
                likeness.order(timeline.place(entry));
                entry.likeness = likeness.take();
            }
            case NUMBERS -> {
                ValueText value = ValueText.of(entry.text, blanks, length, landmarks);
                entry.likeness = value.form();
                entry.value = value.number();
            }
            case WORDS -> entry.likeness = new String(entry.text, blanks, length - blanks);
        }
        length = 0;
        blanks = 0;
        sieve.offer(entry);
    }

    /** From here on, the text goes to the tree as it is. */
    private void giveUp() throws XPathException {
        hasGivenUp = true;
        sieve.restart();
        writeRest();
    }

    private void writeRest() throws XPathException {
        if (length > 0) {
            tree.text(buffer, length);
            length = 0;
            blanks = 0;
        }
    }
}
