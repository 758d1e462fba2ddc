package io.github.tsmlcheck.validation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing to say about one place in a document. Immutable. */
public final class Finding {
    private final String id;
    private final Severity severity;
    private final Place place;
    private final Wording wording;

    /** Line and column count from 1, and are 0 where unknown. */
    record Place(int line, int column, String path) {
    }

    /** The test is the failed assertion's XPath, which SVRL demands; it is empty for a check made in Java. */
    record Wording(String message, @Nullable String requirement, @Nullable String suggestion, String test) {
        Wording(String message) {
            this(message, null, null, "");
        }
    }

    Finding(String id, Severity severity, Place place, Wording wording) {
        this.id = id;
        this.severity = severity;
        this.place = place;
        this.wording = wording;
    }

    /** The permanent id, {@code rule.case}, such as {@code time-zone.point}. */
    public String id() {
        return id;
    }

    /** The first part of the id. */
    public String rule() {
        return ruleOf(id);
    }

    public Severity severity() {
        return severity;
    }

    /** The requirement's URI in the document's own standard. A check of our own has none. */
    public Optional<String> requirement() {
        return Optional.ofNullable(wording.requirement());
    }

    /** The line, from 1, on which the element's start tag ends; 0 for a finding about a file that was not read. */
    public int line() {
        return place.line();
    }

    /** The column, from 1, just after the element's start tag; 0 for a finding about a file that was not read. */
    public int column() {
        return place.column();
    }

    /** An XPath to the element or attribute. The standards' namespaces have their usual prefixes in it. */
    public String path() {
        return place.path();
    }

    /** What was found, what is wrong with it and what to write instead. It quotes the document, unescaped. */
    public String message() {
        return wording.message();
    }

    /** The replacement text alone, where one is known. */
    public Optional<String> suggestion() {
        return Optional.ofNullable(wording.suggestion());
    }

    String test() {
        return wording.test();
    }

    @Override
    public String toString() {
        return line() + ":" + column() + ": " + severity + ": " + message() + " [" + id + "]";
    }

    static String ruleOf(String id) {
        int dot = id.indexOf('.');
        return dot < 0 ? id : id.substring(0, dot);
    }
}
