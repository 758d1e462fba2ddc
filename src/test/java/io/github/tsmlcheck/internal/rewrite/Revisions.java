package io.github.tsmlcheck.internal.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.saxon.FunctionInitializer;
import io.github.tsmlcheck.validation.Reviser;
import io.github.tsmlcheck.validation.Revision;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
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
                request -> request.uri.endsWith(".dtd") ? new StreamSource(new StringReader("")) : rules(request.uri));
        FIX = compile(HOST, "fix.xsl");
        CONVERT = compile(HOST, "convert.xsl");
    }

    private Revisions() {
    }

    static String fixed(String document, String... statements) {
        return text(fix(document, statements));
    }

    /** Statements are pairs of a stylesheet's parameter and its value. */
    static Revision fix(String document, String... statements) {
        return fix(document.getBytes(UTF_8), statements);
    }

    static Revision fix(byte[] document, String... statements) {
        try {
            Revision revision = reviser(statements).fix(document);
            return revision.isInScope() ? agreed(revision, FIX, document, statements) : revision;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Revision convert(String document, String unit, String... statements) {
        return convert(document.getBytes(UTF_8), unit, statements);
    }

    static Revision convert(byte[] document, String unit, String... statements) {
        try {
            Revision revision = reviser(statements).convert(document, unit);
            String[] parameters = Stream.concat(Stream.of("to", unit), Stream.of(statements)).toArray(String[]::new);
            return revision.notes().stream().anyMatch(Revision.Note::done)
                    ? agreed(revision, CONVERT, document, parameters) : revision;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reviser reviser(String... statements) {
        Reviser.Builder builder = Reviser.builder();
        for (int i = 0; i < statements.length; i += 2) {
            String value = statements[i + 1];
            switch (statements[i]) {
                case "assume-zone" -> builder.assumeZone(value);
                case "assume-time" -> builder.assumeTime(value);
                case "no-data" -> Stream.of(value.split(" ")).forEach(builder::noData);
                case "assume-unit" -> forEachPair(value, builder::assumeUnit);
                case "terms" -> forEachPair(value, builder::term);
                case "titles" -> forEachPair(value, builder::title);
                default -> throw new AssertionError(statements[i]);
            }
        }
        return builder.build();
    }

    private static void forEachPair(String pairs, BiConsumer<String, String> action) {
        Stream.of(pairs.split(";")).forEach(pair -> action.accept(pair.substring(0, pair.lastIndexOf('=')),
                pair.substring(pair.lastIndexOf('=') + 1)));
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

    static List<String> hints(Revision revision) {
        return revision.hints().stream().map(Revision.Note::message).toList();
    }

    static XsltExecutable compile(Processor processor, String file) {
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setResourceResolver(request -> rules(request.uri));
        try {
            return compiler.compile(new StreamSource(Path.of("xslt/repair", file).toFile()));
        } catch (SaxonApiException e) {
            throw new AssertionError(e);
        }
    }

    private static StreamSource rules(String uri) {
        return uri.endsWith("/tsmlcheck.xsl")
                ? new StreamSource(Revisions.class.getResource("/io/github/tsmlcheck/rules/tsmlcheck.xsl").toString())
                : null;
    }

    static byte[] transform(XsltExecutable stylesheet, byte[] document, List<String> messages, String... parameters)
            throws SaxonApiException {
        Xslt30Transformer transformer = stylesheet.load30();
        XdmNode tree = parse(stylesheet.getProcessor(), document);
        transformer.setGlobalContextItem(tree);
        transformer.setErrorReporter(error -> messages.add(error.getMessage()));
        transformer.setMessageHandler(message -> messages.add(message.getStringValue()));
        Map<QName, XdmValue> values = new HashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            values.put(new QName(parameters[i]), new XdmAtomicValue(parameters[i + 1]));
        }
        transformer.setStylesheetParameters(values);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        transformer.applyTemplates(tree, transformer.newSerializer(out));
        return out.toByteArray();
    }

    private static Revision agreed(Revision revision, XsltExecutable stylesheet, byte[] document,
            String... parameters) {
        try {
            List<String> messages = new ArrayList<>();
            assertThat(nodes(transform(stylesheet, document, messages, parameters)))
                    .isEqualTo(nodes(bytes(revision)));
            assertThat(messages).map(message -> message.replaceFirst("^\\w+: ", ""))
                    .isEqualTo(Stream.concat(revision.notes().stream(), revision.hints().stream())
                            .map(Revision.Note::message).toList());
        } catch (SaxonApiException e) {
            throw new AssertionError(e);
        }
        return revision;
    }

    /** Every node, with its prefix, white space and comments included; attributes in the order of their names. */
    private static String nodes(byte[] document) throws SaxonApiException {
        XdmValue lines = HOST.newXPathCompiler().evaluate("string-join(descendant::node() ! (name(), namespace-uri(),"
                + " string(.[not(*)]), sort(@* ! (name() || '=' || .))), '|')", parse(HOST, document));
        return lines.itemAt(0).getStringValue();
    }

    private static XdmNode parse(Processor processor, byte[] document) throws SaxonApiException {
        return processor.newDocumentBuilder().build(new StreamSource(new ByteArrayInputStream(document)));
    }
}
