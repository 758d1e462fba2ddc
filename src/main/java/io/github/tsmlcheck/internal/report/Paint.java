package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.Severity;

/** The styles of a terminal, or none. */
record Paint(boolean colour) {
    String bold(String text) {
        return in("1", text);
    }

    String faint(String text) {
        return in("2", text);
    }

    String as(Severity severity, String text) {
        return in(switch (severity) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case INFO -> "1;36";
        }, text);
    }

    private String in(String style, String text) {
        return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
