package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import java.util.Optional;

/** One thing to say about one place in a document. Immutable. */
public final class Finding {
    private final ListedFinding listed;

    Finding(ListedFinding listed) {
        this.listed = listed;
    }

    /** The permanent id, {@code rule.case}, such as {@code time-zone.point}. */
    public String id() {
        return listed.id();
    }

    /** The first part of the id. */
    public String rule() {
        return listed.rule();
    }

    public Severity severity() {
        return Severity.valueOf(listed.severity().name());
    }

    /** The requirement's URI in the document's own standard. A check of our own has none. */
    public Optional<String> requirement() {
        return listed.requirement();
    }

    /** The line, from 1, on which the element's start tag ends; 0 for a finding about a file that was not read. */
    public int line() {
        return listed.line();
    }

    /** The column, from 1, just after the element's start tag; 0 for a finding about a file that was not read. */
    public int column() {
        return listed.column();
    }

    /** An XPath to the element or attribute. The standards' namespaces have their usual prefixes in it. */
    public String path() {
        return listed.path();
    }

    /** What was found, what is wrong with it and what to write instead. It quotes the document, unescaped. */
    public String message() {
        return listed.message();
    }

    /** The replacement text alone, where one is known. */
    public Optional<String> suggestion() {
        return listed.suggestion();
    }

    @Override
    public String toString() {
        return line() + ":" + column() + ": " + severity() + ": " + message() + " [" + id() + "]";
    }
}
