package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.report.DocumentReport;
import java.util.Set;
import java.util.regex.Pattern;

/** An editor sends every XML file that it opens. This tells which have to do with the standards. */
final class Scope {
    private static final Set<String> ON_OTHER_XML =
            Set.of("namespace.nothing-in-scope", "namespace.soap-fault", "namespace.exception-report");
    private static final Set<String> REFUSING_RULES = Set.of("well-formed", "input");
    private static final Pattern NAMESPACE =
            Pattern.compile("(?i)(opengis\\.net|cuahsi\\.org)/(spec/)?(waterml|wml|tsml|timeseries)");
    private static final Pattern NAME =
            Pattern.compile("(wml2|tsml):.*|(Measurement|Categorical)Timeseries|Timeseries(TVP|DomainRange)");
    private static final String XSLT = "http://www.w3.org/1999/XSL/Transform";

    private Scope() {
    }

    /** The rules decide, if they could read the text. A stylesheet that writes a series is a program, not data. */
    static boolean includes(String text, DocumentReport report) {
        if (Tags.in(text).limit(1).anyMatch(root -> root.namespace().equals(XSLT))) {
            return false;
        }
        return isRefusal(report) ? seemsToInclude(text) : !report.coverage().standards().isEmpty()
                || report.findings().stream().anyMatch(
                        finding -> finding.rule().equals("namespace") && !ON_OTHER_XML.contains(finding.id()));
    }

    /** Whether the rules did not get through the text. */
    static boolean isRefusal(DocumentReport report) {
        return report.coverage().standards().isEmpty()
                && report.findings().stream().anyMatch(finding -> REFUSING_RULES.contains(finding.rule()));
    }

    /** Whether a text, well-formed or not, has an element that is meant to be of the standards. */
    static boolean seemsToInclude(String text) {
        return Tags.in(text).anyMatch(tag -> NAMESPACE.matcher(tag.namespace()).find()
                || (NAME.matcher(tag.name()).matches() && awaitsNamespace(tag)));
    }

    private static boolean awaitsNamespace(Tag tag) {
        return tag.namespace().isEmpty()
                || tag.attributes().stream().anyMatch(written -> written.declares().isPresent() && !written.closed());
    }
}
