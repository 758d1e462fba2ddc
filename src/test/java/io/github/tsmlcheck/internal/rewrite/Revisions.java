package io.github.tsmlcheck.internal.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.saxon.FunctionInitializer;
import io.github.tsmlcheck.validation.Revision;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;

/** Runs fix and convert both ways, as edits to the text and as plain stylesheets, and checks that the two agree. */
final class Revisions {
    private static final Processor HOST = new Processor(false);
    private static final XsltExecutable FIX;
    private static final XsltExecutable CONVERT;

    static {
        new FunctionInitializer().initialize(HOST.getUnderlyingConfiguration());
        HOST.getUnderlyingConfiguration().setResourceResolver(
                request -> request.uri.endsWith(".dtd") ? new StreamSource(new StringReader("")) : null);
        FIX = compile(HOST, "fix.xsl");
        CONVERT = compile(HOST, "convert.xsl");
    }

    private Revisions() {
    }

    static String fixed(String document) {
        return text(fix(document.getBytes(UTF_8), ""));
    }

    static Revision fix(byte[] document, String zone) {
        try {
            return agreed(Revision.fix(document, zone), FIX, document, "assume-zone", zone);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Revision convert(String document, String unit) {
        return convert(document.getBytes(UTF_8), unit);
    }

    static Revision convert(byte[] document, String unit) {
        try {
            Revision revision = Revision.convert(document, unit);
            return revision.notes().stream().anyMatch(Revision.Note::done)
                    ? agreed(revision, CONVERT, document, "to", unit) : revision;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(Revision revision) {
        try {
            return revision.document().readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(Revision revision) {
        return new String(bytes(revision), UTF_8);
    }

    static List<String> left(Revision revision) {
        return revision.notes().stream().filter(note -> !note.done()).map(Revision.Note::message).toList();
    }

    static XsltExecutable compile(Processor processor, String file) {
        XsltCompiler compiler = processor.newXsltCompiler();
        String rules = Revisions.class.getResource("/io/github/tsmlcheck/rules/tsmlcheck.xsl").toString();
        compiler.setResourceResolver(
                request -> request.uri.endsWith("/tsmlcheck.xsl") ? new StreamSource(rules) : null);
        try {
            return compiler.compile(new StreamSource(Path.of("xslt/repair", file).toFile()));
        } catch (SaxonApiException e) {
            throw new AssertionError(e);
        }
    }

    static byte[] transform(XsltExecutable stylesheet, byte[] document, String parameter, String argument,
            List<String> messages) throws SaxonApiException {
        Xslt30Transformer transformer = stylesheet.load30();
        XdmNode tree = parse(stylesheet.getProcessor(), document);
        transformer.setGlobalContextItem(tree);
        transformer.setErrorReporter(error -> messages.add(error.getMessage()));
        transformer.setMessageHandler(message -> messages.add(message.getStringValue()));
        transformer.setStylesheetParameters(Map.of(new QName(parameter), new XdmAtomicValue(argument)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        transformer.applyTemplates(tree, transformer.newSerializer(out));
        return out.toByteArray();
    }

    private static Revision agreed(Revision revision, XsltExecutable stylesheet, byte[] document, String parameter,
            String argument) {
        try {
            List<String> messages = new ArrayList<>();
            assertThat(nodes(transform(stylesheet, document, parameter, argument, messages)))
                    .isEqualTo(nodes(bytes(revision)));
            assertThat(messages).map(message -> message.replaceFirst("^\\w+: ", ""))
                    .isEqualTo(revision.notes().stream().map(Revision.Note::message).toList());
        } catch (SaxonApiException e) {
            throw new AssertionError(e);
        }
        return revision;
    }

    /** Every node, with its prefix, white space and comments included; attributes in the order of their names. */
    private static String nodes(byte[] document) throws SaxonApiException {
        XdmValue lines = HOST.newXPathCompiler().evaluate("string-join(descendant::node() ! (name(), string(.[not(*)]),"
                + " sort(@* ! (name() || '=' || .))), '|')", parse(HOST, document));
        return lines.itemAt(0).getStringValue();
    }

    private static XdmNode parse(Processor processor, byte[] document) throws SaxonApiException {
        return processor.newDocumentBuilder().build(new StreamSource(new ByteArrayInputStream(document)));
    }
}
