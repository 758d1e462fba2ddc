package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.internal.input.DocumentBytes;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.rewrite.RepairStylesheet;
import io.github.tsmlcheck.internal.rewrite.SourceEditor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document that was repaired or converted, and an account of it. The document differs from its source only in the
 * values that changed.
 */
public final class Revision {
    private final byte[] document;
    private final List<Note> notes;

    /**
     * A sentence on what was done, or on what was left and why.
     *
     * @param line where, in the source, the start tag of the first element concerned ends
     * @param places how many values or series the note stands for
     */
    public record Note(boolean done, int line, int column, long places, String message) {
    }

    private Revision(byte[] source, RepairStylesheet stylesheet, String argument) throws IOException {
        byte[] unpacked;
        try (InputStream in = new DocumentBytes(new ByteArrayInputStream(source), DocumentReader.DEFAULT_MAX_BYTES)) {
            unpacked = in.readAllBytes();
        }
        DocumentReader reader = new DocumentReader(DocumentReader.DEFAULT_MAX_BYTES);
        RepairStylesheet.Plan plan = stylesheet.plan(reader.read(new ByteArrayInputStream(unpacked)), argument);
        notes = plan.notes().stream()
                .map(note -> new Note(note.done(), note.line(), note.column(), note.places(), note.message())).toList();
        document = plan.edits().isEmpty() ? unpacked : SourceEditor.edit(unpacked, plan.tree(), plan.edits());
    }

    /**
     * Makes the repairs that cannot alter the meaning of a document, which may be gzipped.
     *
     * @param assumedZone for times that have no zone: Z, an offset such as +10:00 or a region such as Europe/Rome
     * @throws IOException if the document cannot be parsed; a {@link Validator} says where
     * @throws IllegalArgumentException with a message for the user, if the zone is not one
     */
    public static Revision fix(byte[] source, @Nullable String assumedZone) throws IOException {
        return new Revision(source, RepairStylesheet.FIX.prepared(), assumedZone == null ? "" : assumedZone);
    }

    /**
     * Converts each series that can be to a unit. There is a note for each series, converted or left.
     *
     * @throws IOException if the document cannot be parsed; a {@link Validator} says where
     * @throws IllegalArgumentException with a message for the user, if the unit is not UCUM or is a false friend
     */
    public static Revision convert(byte[] source, String unit) throws IOException {
        return new Revision(source, RepairStylesheet.CONVERT.prepared(), unit);
    }

    /** The revised document, in the encoding of its source, and never gzipped. */
    public InputStream document() {
        return new ByteArrayInputStream(document);
    }

    public List<Note> notes() {
        return notes;
    }
}
