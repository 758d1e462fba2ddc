package io.github.tsmlcheck.internal.rules;

import com.helger.io.resource.FileSystemResource;
import com.helger.schematron.schxslt2.xslt.SchematronProviderXSLTFromSchXslt2;
import com.helger.schematron.schxslt2.xslt.TransformerCustomizerSchXslt2;
import io.github.tsmlcheck.internal.engine.Saxon;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.TransformerFactoryImpl;
import net.sf.saxon.jaxp.TransformerImpl;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Compiles a user's Schematron for {@link OwnRules}. No other class loads ph-schematron. */
final class OwnRulesCompiler {
    private static final String SCHEMATRON = "http://purl.oclc.org/dsdl/schematron";
    private static final List<String> XPATH_1 = List.of("", "xslt", "xslt1", "exslt", "xpath");
    private static final List<String> LATER = List.of("xslt2", "xslt3", "xpath2", "xpath3", "xpath31");

    private final Path file;
    /** What was said on the way, which tells more than the exception that ends it. */
    private final List<String> problems = new ArrayList<>();

    private OwnRulesCompiler(Path file) {
        this.file = file;
    }

    /** Throws IllegalArgumentException, with a message for the user, if the rules cannot be used. */
    static XsltExecutable compile(Path file) {
        OwnRulesCompiler compiler = new OwnRulesCompiler(file);
        try {
            String binding = compiler.queryBinding();
            return compiler.adapt(compiler.transpile(), XPATH_1.contains(binding));
        } catch (IOException | SAXException | ParserConfigurationException | TransformerException
                | SaxonApiException e) {
            String line = e instanceof SAXParseException placed ? "line " + placed.getLineNumber() + ": " : "";
            throw new IllegalArgumentException("The rules in " + file + " cannot be used: " + line
                    + (compiler.problems.isEmpty() ? e.getMessage() : compiler.problems.get(0)), e);
        }
    }

    private String queryBinding() throws IOException, SAXException, ParserConfigurationException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no such file.");
        }
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        parser.setErrorHandler(new DefaultHandler());
        Element root = parser.parse(file.toFile()).getDocumentElement();
        if (!SCHEMATRON.equals(root.getNamespaceURI()) || !root.getLocalName().equals("schema")) {
            throw new IOException("its root is not a schema element in the namespace of ISO Schematron, " + SCHEMATRON
                    + ".");
        }
        String binding = root.getAttribute("queryBinding").strip().toLowerCase(Locale.ROOT);
        if (!XPATH_1.contains(binding) && !LATER.contains(binding)) {
            throw new IOException("the queryBinding \"" + binding + "\" is not supported; use xslt, xslt2 or xslt3.");
        }
        return binding;
    }

    private Node transpile() throws TransformerException, IOException {
        TransformerCustomizerSchXslt2 listening = new TransformerCustomizerSchXslt2() {
            @Override
            public void customize(Transformer transformer) {
                transformer.setErrorListener(new Listener());
                if (transformer instanceof TransformerImpl saxon) {
                    saxon.getUnderlyingXsltTransformer()
                            .setMessageHandler(message -> problems.add(message.getStringValue()));
                }
            }
        };
        if ("private".toUpperCase(Locale.getDefault()).equals("PRIVATE")) {
            return SchematronProviderXSLTFromSchXslt2.createSchematronXSLT(
                    new FileSystemResource(file.toAbsolutePath()), listening);
        }
        Transformer transpiler = transpilerForTurkish();
        listening.customize(transpiler);
        DOMResult result = new DOMResult();
        transpiler.transform(new StreamSource(file.toAbsolutePath().toFile()), result);
        return result.getNode();
    }

    /** Saxon upper-cases a visibility in the default locale, and so cannot read SchXslt2 where "i" has two capitals. */
    private static Transformer transpilerForTurkish() throws TransformerException, IOException {
        URL location = Objects.requireNonNull(OwnRulesCompiler.class.getResource("/content/transpile.xsl"));
        try (InputStream in = location.openStream()) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace(" visibility=\"private\"", "");
            return new TransformerFactoryImpl()
                    .newTransformer(new StreamSource(new StringReader(text), location.toString()));
        }
    }

    private XsltExecutable adapt(Node transpiled, boolean xpath1) throws SaxonApiException {
        Xslt30Transformer adapter = Saxon.compile("internal/rules/own-rules.xsl").load30();
        adapter.setErrorReporter(error -> problems.add(error.getMessage()));
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{N}_-]", "-").replaceFirst("^(?!\\p{L})", "_");
        adapter.setStylesheetParameters(Map.of(
                new QName("file-stem"), new XdmAtomicValue(stem), new QName("xpath-1"), new XdmAtomicValue(xpath1)));
        XdmDestination adapted = new XdmDestination();
        // Relative addresses in xsl:include and doc() start from the Schematron.
        adapted.setBaseURI(file.toAbsolutePath().toUri());
        adapter.transform(new DOMSource(transpiled), adapted);
        XsltCompiler compiler = Saxon.PROCESSOR.newXsltCompiler();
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
