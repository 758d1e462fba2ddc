package io.github.tsmlcheck.internal.rules;

import com.helger.io.resource.inmemory.ReadableResourceString;
import com.helger.schematron.schxslt2.xslt.SchematronProviderXSLTFromSchXslt2;
import com.helger.schematron.schxslt2.xslt.TransformerCustomizerSchXslt2;
import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.TransformerFactoryImpl;
import net.sf.saxon.jaxp.TransformerImpl;
import net.sf.saxon.lib.ParseOptions;
import net.sf.saxon.lib.ResourceRequest;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import org.w3c.dom.Node;
import org.xml.sax.SAXParseException;

/** Compiles a user's Schematron for {@link OwnRules}. No other class loads ph-schematron. */
final class OwnRulesCompiler {
    private static final String SCHEMATRON = "http://purl.oclc.org/dsdl/schematron";
    private static final List<String> XPATH_1 = List.of("", "xslt", "xslt1", "exslt", "xpath");
    private static final List<String> LATER = List.of("xslt2", "xslt3", "xpath2", "xpath3", "xpath31");

    private final Path file;
    private final URI location;
    private final Processor processor;
    private final XsltExecutable preparation = Saxon.compile("internal/rules/own-rules-source.xsl");
    /** What was said on the way, which tells more than the exception that ends it. */
    private final List<String> problems = new ArrayList<>();

    private OwnRulesCompiler(Path file, Processor processor) {
        this.file = file;
        this.processor = processor;
        location = file.toAbsolutePath().toUri();
    }

    /** Throws IllegalArgumentException, with a message for the user, if the rules cannot be used. */
    static XsltExecutable compile(Path file, Processor processor) {
        OwnRulesCompiler compiler = new OwnRulesCompiler(file, processor);
        try {
            return compiler.compile();
        } catch (IOException | TransformerException | SaxonApiException | OfflineSaxon.Refusal e) {
            throw new IllegalArgumentException("The rules in " + file + " cannot be used: "
                    + (compiler.problems.isEmpty() ? e.getMessage() : compiler.problems.get(0)), e);
        }
    }

    private XsltExecutable compile() throws IOException, TransformerException, SaxonApiException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no such file.");
        }
        XdmNode schema = read(location);
        boolean xpath1 = XPATH_1.contains(queryBinding(schema.getOutermostElement()));
        return adapt(transpile(prepared(schema)), xpath1);
    }

    private XdmNode read(URI address) throws TransformerException {
        Configuration saxon = processor.getUnderlyingConfiguration();
        ResourceRequest request = new ResourceRequest();
        request.uri = address.toString();
        request.nature = ResourceRequest.XML_NATURE;
        try {
            Source source = request.resolve(saxon.getResourceResolver(), asked -> new StreamSource(asked.uri));
            ParseOptions quiet = saxon.getParseOptions().withErrorReporter(error -> { });
            return new XdmNode(saxon.buildDocumentTree(source, quiet).getRootNode());
        } catch (XPathException e) {
            problems.add(e.getCause() instanceof SAXParseException fault
                    ? (address.equals(location) ? "" : address + ", ") + "line " + fault.getLineNumber() + ": "
                            + fault.getMessage()
                    : e.getMessage());
            throw e;
        }
    }

    private String prepared(XdmNode source) throws SaxonApiException {
        StringWriter text = new StringWriter();
        preparation.load30().applyTemplates(source, Saxon.PROCESSOR.newSerializer(text));
        return text.toString();
    }

    /** An included file stays in place: SchXslt2 resolves the addresses in it against its own. */
    private Source included(String href, String base) throws TransformerException {
        try {
            URI from = base == null || !base.contains(":") ? location : URI.create(base);
            URI address = from.resolve(href.replace(" ", "%20"));
            return new StreamSource(new StringReader(prepared(read(address))), address.toString());
        } catch (SaxonApiException | IllegalArgumentException e) {
            throw new TransformerException(e);
        }
    }

    private static String queryBinding(XdmNode root) throws IOException {
        if (!root.getNodeName().equals(new QName(SCHEMATRON, "schema"))) {
            throw new IOException("its root is not a schema element in the namespace of ISO Schematron, " + SCHEMATRON
                    + ".");
        }
        String binding =
                Objects.requireNonNullElse(root.attribute("queryBinding"), "").strip().toLowerCase(Locale.ROOT);
        if (!XPATH_1.contains(binding) && !LATER.contains(binding)) {
            throw new IOException("the queryBinding \"" + binding + "\" is not supported; use xslt, xslt2 or xslt3.");
        }
        return binding;
    }

    private Node transpile(String schema) throws TransformerException, IOException {
        TransformerCustomizerSchXslt2 listening = new TransformerCustomizerSchXslt2() {
            @Override
            public void customize(Transformer transformer) {
                transformer.setErrorListener(new Listener());
                transformer.setURIResolver(OwnRulesCompiler.this::included);
                if (transformer instanceof TransformerImpl saxon) {
                    saxon.getUnderlyingXsltTransformer()
                            .setMessageHandler(message -> problems.add(message.getStringValue()));
                }
            }
        };
        if ("private".toUpperCase(Locale.getDefault()).equals("PRIVATE")) {
            return SchematronProviderXSLTFromSchXslt2.createSchematronXSLT(
                    new ReadableResourceString(location.toString(), schema, StandardCharsets.UTF_8), listening);
        }
        Transformer transpiler = transpilerForTurkish();
        listening.customize(transpiler);
        DOMResult result = new DOMResult();
        transpiler.transform(new StreamSource(new StringReader(schema), location.toString()), result);
        return result.getNode();
    }

    /** Saxon upper-cases a visibility in the default locale, and so cannot read SchXslt2 where "i" has two capitals. */
    private static Transformer transpilerForTurkish() throws TransformerException, IOException {
        URL script = Objects.requireNonNull(OwnRulesCompiler.class.getResource("/content/transpile.xsl"));
        try (InputStream in = script.openStream()) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace(" visibility=\"private\"", "");
            return new TransformerFactoryImpl()
                    .newTransformer(new StreamSource(new StringReader(text), script.toString()));
        }
    }

    private XsltExecutable adapt(Node transpiled, boolean xpath1) throws SaxonApiException, IOException {
        Xslt30Transformer adapter = Saxon.compile("internal/rules/own-rules.xsl").load30();
        adapter.setErrorReporter(error -> problems.add(error.getMessage()));
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{N}_-]", "-").replaceFirst("^(?!\\p{L})", "_");
        List<String> ourRules = Catalogue.topics().stream().flatMap(topic -> topic.entries().stream())
                .map(Catalogue.Entry::rule).toList();
        adapter.setStylesheetParameters(Map.of(
                new QName("file-stem"), new XdmAtomicValue(stem),
                new QName("xpath-1"), new XdmAtomicValue(xpath1),
                new QName("our-rules"), XdmValue.makeSequence(ourRules)));
        XdmDestination adapted = new XdmDestination();
        // Relative addresses in xsl:include and doc() start from the Schematron.
        adapted.setBaseURI(location);
        adapter.transform(new DOMSource(transpiled), adapted);
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setErrorReporter(error -> {
            if (!error.isWarning()) {
                problems.add(error.getMessage());
            }
        });
        return compiler.compile(adapted.getXdmNode().asSource());
    }

    private final class Listener implements ErrorListener {
        @Override
        public void warning(TransformerException e) {
            // A warning about the transpiler is none of the user's business.
        }

        @Override
        public void error(TransformerException e) {
            problems.add(String.valueOf(e.getMessage()));
        }

        @Override
        public void fatalError(TransformerException e) {
            error(e);
        }
    }
}
