package io.github.tsmlcheck.internal.findings;

import java.util.Optional;

/** One thing to say about one place in a document. Those beyond the cap on their id are only counted. */
public record ListedFinding(String id, Severity severity, Place place, Wording wording) {
    public static String ruleOf(String id) {
        int dot = id.indexOf('.');
        return dot < 0 ? id : id.substring(0, dot);
    }

    public String rule() {
        return ruleOf(id);
    }

    public int line() {
        return place.line();
    }

    public int column() {
        return place.column();
    }

    public String path() {
        return place.path();
    }

    public String message() {
        return wording.message();
    }

    public Optional<String> requirement() {
        return Optional.ofNullable(wording.requirement());
    }

    public Optional<String> suggestion() {
        return Optional.ofNullable(wording.suggestion());
    }
}
