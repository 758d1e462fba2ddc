package io.github.tsmlcheck.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** One JSON object for the whole run. Every finding has every field; what is not known is null. */
final class JsonReport implements ReportWriter {
    private final JsonGenerator json;

    JsonReport(OutputStream out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("").withArrayEmptySeparator("");
        json = new JsonFactory().createGenerator(out).setCharacterEscapes(new JsonEscapes()).setPrettyPrinter(
                new DefaultPrettyPrinter(separators).withObjectIndenter(indenter).withArrayIndenter(indenter));
        json.writeStartObject();
        json.writeArrayFieldStart("documents");
    }

    @Override
    public void write(DocumentReport report) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", report.name());
        json.writeStringField("verdict", report.verdict().toString());
        json.writeObjectFieldStart("checked");
        json.writeNumberField("series", report.coverage().series());
        json.writeNumberField("points", report.coverage().points());
        json.writeNumberField("links", report.coverage().links());
        json.writeEndObject();
        json.writeObjectFieldStart("counts");
        for (Map.Entry<String, Long> count : report.counts().entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("findings");
        for (ListedFinding finding : report.findings()) {
            write(finding);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    private void write(ListedFinding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", finding.id());
        json.writeStringField("severity", finding.severity().toString());
        json.writeStringField("requirement", finding.requirement().orElse(null));
        json.writeNumberField("line", finding.line());
        json.writeNumberField("column", finding.column());
        json.writeStringField("path", finding.path());
        json.writeStringField("message", finding.message());
        json.writeStringField("suggestion", finding.suggestion().orElse(null));
        json.writeEndObject();
    }

    @Override
    public void finish(Totals totals) throws IOException {
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }
}
