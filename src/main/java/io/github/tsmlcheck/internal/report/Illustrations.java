package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.input.DocumentSource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows of a document itself.
 *
 * @param failure why some of it is missing, or empty; the verdict does not depend on it
 */
public record Illustrations(Map<ListedFinding, Excerpts.Excerpt> excerpts, List<XdmNode> plots, String failure) {
    public static final Illustrations NONE = new Illustrations(Map.of(), List.of(), "");

    public static Illustrations of(DocumentReport report, Findings findings, @Nullable XdmNode document,
            DocumentSource source, long maxBytes) {
        Map<ListedFinding, Excerpts.Excerpt> excerpts = Map.of();
        try {
            excerpts = Excerpts.of(report.findings(), source, maxBytes);
            return new Illustrations(excerpts, document == null ? List.of() : Plots.of(document, report, findings), "");
        } catch (IOException e) {
            return new Illustrations(excerpts, List.of(), "The file could not be read again for its lines and plots.");
        } catch (SaxonApiException e) {
            return new Illustrations(excerpts, List.of(), "The series could not be plotted: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            return new Illustrations(excerpts, List.of(), "Java had too little memory to plot the series.");
        }
    }
}
