package io.github.tsmlcheck.testing;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;

/** Parsing and XPath for tests, on a Saxon that has none of our functions. */
public final class Xml {
    public static final Processor SAXON = new Processor(false);
    public static final String SVRL = "http://purl.oclc.org/dsdl/svrl";

    private Xml() {
    }

    public static XdmNode parse(byte[] xml) {
        return parse(new StreamSource(new ByteArrayInputStream(xml)));
    }

    public static XdmNode parse(Path file) {
        return parse(new StreamSource(file.toFile()));
    }

    private static XdmNode parse(StreamSource source) {
        try {
            return SAXON.newDocumentBuilder().build(source);
        } catch (SaxonApiException e) {
            throw new AssertionError(e);
        }
    }

    /** Evaluates an XPath with the prefixes sch and svrl bound. */
    public static List<XdmItem> select(XdmItem context, String xpath) {
        return select(context, xpath, Map.of("sch", "http://purl.oclc.org/dsdl/schematron", "svrl", SVRL));
    }

    public static List<XdmItem> select(XdmItem context, String xpath, Map<String, String> namespaces) {
        XPathCompiler compiler = SAXON.newXPathCompiler();
        namespaces.forEach(compiler::declareNamespace);
        try {
            return compiler.evaluate(xpath, context).stream().map(XdmItem.class::cast).toList();
        } catch (SaxonApiException e) {
            throw new AssertionError(xpath, e);
        }
    }

    public static List<String> strings(XdmItem context, String xpath) {
        return select(context, xpath).stream().map(XdmItem::getStringValue).toList();
    }

    /** The string value of the first result, or the empty string. */
    public static String string(XdmItem context, String xpath) {
        return strings(context, xpath).stream().findFirst().orElse("");
    }
}
