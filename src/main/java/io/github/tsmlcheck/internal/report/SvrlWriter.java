package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.ChecksMade;
import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Severity;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.Destination;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.push.Container;
import net.sf.saxon.s9api.push.Document;
import net.sf.saxon.s9api.push.Element;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;

/** Writes a report as SVRL. Whatever SVRL has no attribute for goes in properties, or in the summary at its head. */
final class SvrlWriter {
    private static final String SVRL = "http://purl.oclc.org/dsdl/svrl";
    private static final String SUMMARY = "urn:tsmlcheck:report";
    /** A file name, or a value from an XML 1.1 document, may hold what XML 1.0 cannot. */
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private SvrlWriter() {
    }

    static void write(DocumentReport report, OutputStream out) throws IOException {
        Serializer serializer = Saxon.PROCESSOR.newSerializer(out);
        serializer.setOutputProperty(Serializer.Property.INDENT, "yes");
        serializer.setOutputProperty(Serializer.Property.SAXON_SUPPRESS_INDENTATION,
                "{" + SVRL + "}property-reference");
        try {
            write(report, serializer);
        } catch (SaxonApiException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new IOException(cause.getMessage(), e);
        }
        out.flush();
    }

    static void write(DocumentReport report, Destination destination) throws SaxonApiException {
        Document document = Saxon.PROCESSOR.newPush(destination).document(true);
        Element output = svrl(document, "schematron-output")
                .attribute("title", "tsmlcheck")
                .attribute("phase", report.checksMade().phase().toString());
        summary(report, svrl(output, "text"));
        for (Map.Entry<String, String> binding : report.outcome().namespaceByPrefix().entrySet()) {
            svrl(output, "ns-prefix-in-attribute-values")
                    .attribute("prefix", binding.getKey()).attribute("uri", legal(binding.getValue()));
        }
        svrl(output, "active-pattern").attribute("id", "tsmlcheck");
        svrl(output, "fired-rule").attribute("context", "/");
        for (ListedFinding finding : report.findings()) {
            failedAssert(finding, report.illustrations().excerpts().get(finding), svrl(output, "failed-assert"));
        }
        document.close();
    }

    private static void summary(DocumentReport report, Element parent) throws SaxonApiException {
        Coverage coverage = report.coverage();
        ChecksMade checksMade = report.checksMade();
        Element summary = parent.element(new QName(SUMMARY, "summary"))
                .attribute("file", legal(report.name()))
                .attribute("verdict", report.verdict().toString())
                .attribute("series", Long.toString(coverage.series()))
                .attribute("points", Long.toString(coverage.points()))
                .attribute("links", Long.toString(coverage.links()))
                .attribute("standards", coverage.standards())
                .attribute("classes", coverage.classes())
                .attribute("schema", Boolean.toString(checksMade.schemaApplied()))
                .attribute("schema-violations", Long.toString(checksMade.schemaViolations()))
                .attribute("links-resolved", Boolean.toString(checksMade.linksResolved()))
                .attribute("ignored", legal(String.join(" ", new TreeSet<>(checksMade.policy().ignored()))))
                .attribute("complete", Boolean.toString(checksMade.complete()));
        Map<String, Severity> regraded = new TreeMap<>(checksMade.policy().regraded());
        if (!regraded.isEmpty()) {
            summary.attribute("regraded", legal(regraded.entrySet().stream().map(Object::toString)
                    .collect(Collectors.joining(" "))));
        }
        if (!report.illustrations().failure().isEmpty()) {
            summary.attribute("not-illustrated", legal(report.illustrations().failure()));
        }
        for (Findings.Total total : report.outcome().totals()) {
            summary.element(new QName(SUMMARY, "total"))
                    .attribute("id", total.id())
                    .attribute("role", total.severity().toString())
                    .attribute("count", Long.toString(total.count()));
        }
        for (XdmNode plot : report.illustrations().plots()) {
            copy(plot, summary);
        }
    }

    private static void copy(XdmNode element, Element parent) throws SaxonApiException {
        Element copy = parent.element(element.getNodeName());
        for (XdmNode attribute : element.select(Steps.attribute()).asListOfNodes()) {
            copy.attribute(attribute.getNodeName(), legal(attribute.getStringValue()));
        }
        for (XdmNode child : element.children()) {
            if (child.getNodeKind() == XdmNodeKind.ELEMENT) {
                copy(child, copy);
            } else {
                copy.text(legal(child.getStringValue()));
            }
        }
    }

    private static void failedAssert(ListedFinding finding, Excerpts.@Nullable Excerpt excerpt, Element failed)
            throws SaxonApiException {
        failed.attribute("id", finding.id())
                .attribute("role", finding.severity().toString())
                .attribute("location", finding.path())
                .attribute("test", finding.wording().test());
        property(failed, "line", finding.line() > 0 ? Integer.toString(finding.line()) : "");
        property(failed, "column", finding.column() > 0 ? Integer.toString(finding.column()) : "");
        property(failed, "requirement", finding.requirement().orElse(""));
        property(failed, "suggestion", finding.suggestion().orElse(""));
        if (excerpt != null) {
            property(failed, "source-before", excerpt.before());
            property(failed, "source-after", excerpt.after());
            Region region = excerpt.region();
            property(failed, "region", region.startLine() + " " + region.startColumn() + " " + region.endLine() + " "
                    + region.endColumn());
        }
        svrl(failed, "text").text(legal(finding.message()));
    }

    private static void property(Element failed, String name, String value) throws SaxonApiException {
        if (!value.isEmpty()) {
            svrl(svrl(failed, "property-reference").attribute("property", name).attribute("role", name), "text")
                    .text(legal(value));
        }
    }

    private static Element svrl(Container parent, String name) throws SaxonApiException {
        return parent.element(new QName("svrl", SVRL, name));
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }
}
