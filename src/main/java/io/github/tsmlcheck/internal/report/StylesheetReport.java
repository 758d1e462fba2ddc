package io.github.tsmlcheck.internal.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.functions.CallableFunction;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.AnyFunctionType;

/**
 * A report that one of the stylesheets in xslt/reports makes. It opens with the sums of the run, so each document's
 * SVRL is kept until the end, packed, and the stylesheet unpacks one at a time.
 */
final class StylesheetReport implements ReportWriter {
    private static final Processor PROCESSOR = new Processor(false);
    private static final Map<String, CompletableFuture<XsltExecutable>> COMPILED = new ConcurrentHashMap<>();

    private final List<XdmFunctionItem> readers = new ArrayList<>();
    private final Map<QName, XdmValue> parameters = new HashMap<>();
    private final CompletableFuture<XsltExecutable> stylesheet;
    private final OutputStream out;

    StylesheetReport(String name, Map<String, String> settings, OutputStream out) {
        this.out = out;
        settings.forEach((key, value) -> parameters.put(new QName(key), new XdmAtomicValue(value)));
        parameters.put(new QName("catalogue"), new XdmAtomicValue(resource("rules/catalogue.xml")));
        stylesheet = COMPILED.computeIfAbsent(name,
                key -> CompletableFuture.supplyAsync(() -> compile(resource("xslt/reports/" + key + ".xsl"))));
    }

    @Override
    public void write(DocumentReport report) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream svrl = new DeflaterOutputStream(packed)) {
            report.writeSvrl(svrl);
        }
        byte[] bytes = packed.toByteArray();
        readers.add(new XdmFunctionItem(
                new CallableFunction(0, (context, arguments) -> parse(bytes), AnyFunctionType.getInstance())));
    }

    @Override
    public void finish(Totals totals) throws IOException {
        parameters.put(new QName("urn:tsmlcheck:internal", "readers"), new XdmValue(readers));
        Xslt30Transformer transformer = stylesheet.join().load30();
        transformer.setErrorReporter(error -> { });
        try {
            transformer.setStylesheetParameters(parameters);
            transformer.callTemplate(null, transformer.newSerializer(out));
        } catch (SaxonApiException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static NodeInfo parse(byte[] packed) throws XPathException {
        try (InputStream svrl = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return PROCESSOR.newDocumentBuilder().build(new StreamSource(svrl)).getOutermostElement()
                    .getUnderlyingNode();
        } catch (IOException | SaxonApiException e) {
            throw new XPathException(e);
        }
    }

    private static XsltExecutable compile(String address) {
        try {
            return PROCESSOR.newXsltCompiler().compile(new StreamSource(address));
        } catch (SaxonApiException e) {
            throw new IllegalStateException("The bundled " + address + " does not compile.", e);
        }
    }

    private static String resource(String path) {
        return Objects.requireNonNull(StylesheetReport.class.getResource("/io/github/tsmlcheck/" + path), path)
                .toString();
    }
}
