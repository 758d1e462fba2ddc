package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.internal.rewrite.AccountLine;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document that was repaired or converted, and an account of it. The document differs from its source only in what
 * changed. A {@link Reviser} makes one with more options than the methods here take.
 */
public final class Revision {
    private final Rewritten rewritten;

    /**
     * A sentence on what was done, or on what was left and why.
     *
     * @param line where, in the source, the start tag of the first element concerned ends
     * @param places how many values or series the note stands for
     */
    public record Note(boolean done, int line, int column, long places, String message) {
    }

    Revision(Rewritten rewritten) {
        this.rewritten = rewritten;
    }

    /**
     * Makes the repairs that cannot alter the meaning of a document, which may be gzipped.
     *
     * @param assumedZone for times that have no zone: Z, an offset such as +10:00 or a region such as Europe/Rome
     * @throws IOException if the document cannot be parsed, or the result fails its verification
     * @throws IllegalArgumentException with a message for the user, if the zone is not one
     */
    public static Revision fix(byte[] source, @Nullable String assumedZone) throws IOException {
        return Reviser.builder().assumeZone(assumedZone == null ? "" : assumedZone).build().fix(source);
    }

    /**
     * Converts each series that can be to a unit. There is a note for each series, converted or left.
     *
     * @throws IOException if the document cannot be parsed, or the result fails its verification
     * @throws IllegalArgumentException with a message for the user, if the unit is not UCUM or is a false friend
     */
    public static Revision convert(byte[] source, String unit) throws IOException {
        return Reviser.builder().build().convert(source, unit);
    }

    /** The revised document, in the encoding of its source, and never gzipped. */
    public InputStream document() {
        return rewritten.document();
    }

    public List<Note> notes() {
        return published(rewritten.notes());
    }

    /** What fix has left and a statement would mend. Each names the command line's option for it. */
    public List<Note> hints() {
        return published(rewritten.hints());
    }

    /** Whether the document differs from its source. */
    public boolean isChanged() {
        return rewritten.isChanged();
    }

    /** False if the source holds nothing of the standards, as a service's exception report does. Do not store it. */
    public boolean isInScope() {
        return rewritten.isInScope();
    }

    private static List<Note> published(List<AccountLine> notes) {
        return notes.stream()
                .map(note -> new Note(note.done(), note.line(), note.column(), note.places(), note.message())).toList();
    }
}
