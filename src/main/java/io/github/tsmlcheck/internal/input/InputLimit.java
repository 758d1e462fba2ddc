package io.github.tsmlcheck.internal.input;

import java.util.Locale;

/** The fixed limits on a document. Each is far above what real files need, and the same on every Java version. */
enum InputLimit {
    DEPTH(256, "too-deep", "Elements are nested more than %,d deep"),
    VALUE_LENGTH(10_000_000, "value-too-long", "A value, comment or tag is longer than %,d characters"),
    NAME_LENGTH(1_000, "value-too-long", "A name or namespace is longer than %,d characters"),
    ATTRIBUTES(1_000, "too-many-names", "An element has more than %,d attributes"),
    NAMES(20_000, "too-many-names", "There are more than %,d different names"),
    /** Saxon's tree holds 2,047 prefixes. */
    BINDINGS(2_000, "too-many-names", "There are more than %,d different namespace declarations"),
    ENTITIES(500, "entity-expansion", "The DOCTYPE declares more than %,d entities"),
    ENTITY_USES(250_000, "entity-expansion", "Entities are expanded more than %,d times"),
    ENTITY_TEXT(10_000_000, "entity-expansion", "Entities expand to more than %,d characters");

    private final int most;
    private final String kind;
    private final String complaint;

    InputLimit(int most, String kind, String complaint) {
        this.most = most;
        this.kind = kind;
        this.complaint = complaint;
    }

    int most() {
        return most;
    }

    UnreadableDocumentException exceeded() {
        return UnreadableDocumentException.unchecked(kind,
                String.format(Locale.ROOT, complaint, most) + ", which is the limit, so the document is not checked.");
    }
}
