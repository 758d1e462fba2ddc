package io.github.tsmlcheck.validation;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.trans.XPathException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** One run of the JDK's parser, which fetches nothing and keeps to the {@link InputLimit}s, into a tree. */
final class DocumentParser extends DefaultHandler2 {
    private static final String SAX = "http://xml.org/sax/";
    private static final String JDK = "http://www.oracle.com/xml/jaxp/properties/";

    private final DocumentText text;
    private final TreeBuilder tree;
    private final XMLReader parser;
    private Locator locator = new LocatorImpl();
    private int line = 1;
    private int column = 1;
    private int entityDepth;
    private int entities;
    private boolean inDoctype;
    private boolean hasExternalDeclarations;

    DocumentParser(DocumentText text, TreeBuilder tree) throws SAXException, ParserConfigurationException {
        this.text = text;
        this.tree = tree;
        parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        parser.setFeature(SAX + "features/external-general-entities", false);
        parser.setFeature(SAX + "features/external-parameter-entities", false);
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        parser.setProperty("jdk.xml.cdataChunkSize", "8192");
        // Each is set, since the defaults differ between Java versions. 0 lifts a limit that another one covers.
        limit("entityExpansionLimit", InputLimit.ENTITY_USES.most());
        limit("totalEntitySizeLimit", InputLimit.ENTITY_TEXT.most());
        limit("elementAttributeLimit", InputLimit.ATTRIBUTES.most());
        limit("maxXMLNameLimit", InputLimit.NAME_LENGTH.most());
        limit("maxParameterEntitySizeLimit", InputLimit.ENTITY_TEXT.most());
        limit("maxGeneralEntitySizeLimit", 0);
        limit("entityReplacementLimit", 0);
        limit("maxElementDepth", 0);
    }

    XdmNode parse() throws IOException, SAXException, XPathException {
        parser.setContentHandler(this);
        parser.setErrorHandler(this);
        parser.setEntityResolver(this);
        parser.setProperty(SAX + "properties/lexical-handler", this);
        parser.setProperty(SAX + "properties/declaration-handler", this);
        try {
            parser.parse(new InputSource(text));
        } catch (SAXException e) {
            if (e.getException() instanceof XPathException) {
                throw e;
            }
            throw explain(e);
        } catch (UnreadableDocumentException e) {
            throw e.isAboutText() ? here(e) : e;
        }
        if (tree.isWebPage()) {
            throw UnreadableDocumentException.unchecked("html", ForeignContent.webPage(text.head())).at(1, 1);
        }
        return tree.finish();
    }

    private UnreadableDocumentException explain(SAXException e) {
        if (e.getException() instanceof UnreadableDocumentException refusal) {
            return here(refusal);
        }
        Optional<UnreadableDocumentException> foreign = ForeignContent.diagnose(text.head(), tree.rootStarted());
        if (foreign.isPresent()) {
            return foreign.get();
        }
        UnreadableDocumentException fault = SyntaxFaults.explain(String.valueOf(e.getMessage()),
                new SyntaxFaults.Circumstances(text, tree, entityDepth > 0, hasExternalDeclarations));
        return e instanceof SAXParseException place && entityDepth == 0 && place.getLineNumber() > 0
                ? fault.at(place.getLineNumber(), place.getColumnNumber()) : here(fault);
    }

    private UnreadableDocumentException here(UnreadableDocumentException fault) {
        return fault.at(line, column);
    }

    private void limit(String name, int most) throws SAXException {
        parser.setProperty(JDK + name, Integer.toString(most));
    }

    /** Notes the end of a piece of markup. Within an entity, the place stays that of the reference. */
    private void advance() {
        text.progress();
        locate();
    }

    private void locate() {
        if (entityDepth == 0) {
            line = locator.getLineNumber();
            column = locator.getColumnNumber();
        }
    }

    private Loc place() {
        return new Loc(null, line, column);
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) throws SAXException {
        try {
            tree.declare(prefix, namespace);
        } catch (UnreadableDocumentException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void startElement(String namespace, String localName, String written, Attributes attributes)
            throws SAXException {
        advance();
        text.endIsFault(false);
        try {
            tree.startElement(namespace, localName, written, attributes, place());
        } catch (UnreadableDocumentException | XPathException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void endElement(String namespace, String localName, String written) throws SAXException {
        advance();
        try {
            tree.endElement();
        } catch (XPathException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void characters(char[] chars, int start, int length) throws SAXException {
        if (text.isFarFromProgress() && isList(tree.openElement())) {
            text.progress();
        }
        if (entities > 0 || hasExternalDeclarations) {
            locate();
        }
        try {
            tree.text(chars, start, length);
        } catch (XPathException e) {
            throw new SAXException(e);
        }
    }

    /** One element of GML, SWE or TimeseriesML may list a whole series, so only the size of the file limits it. */
    private static boolean isList(String element) {
        return element.endsWith("List") || element.endsWith("values") || element.endsWith("coordinates")
                || element.endsWith("coefficients");
    }

    @Override
    public void ignorableWhitespace(char[] chars, int start, int length) throws SAXException {
        characters(chars, start, length);
    }

    @Override
    public void comment(char[] chars, int start, int length) throws SAXException {
        advance();
        try {
            if (!inDoctype) {
                tree.comment(new String(chars, start, length), place());
            }
        } catch (XPathException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        advance();
        try {
            if (!inDoctype) {
                tree.processingInstruction(target, data, place());
            }
        } catch (UnreadableDocumentException | XPathException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        advance();
        inDoctype = true;
        hasExternalDeclarations = systemId != null;
        text.endIsFault(true);
    }

    @Override
    public void endDTD() throws SAXException {
        inDoctype = false;
        if (hasExternalDeclarations) {
            // The parser now drops an unknown entity from an attribute, and says so only if it is to validate.
            // Set this late, the feature turns on that report and no other.
            parser.setFeature(SAX + "features/validation", true);
        }
    }

    @Override
    public void error(SAXParseException e) throws SAXException {
        if (SyntaxFaults.undeclaredEntity(String.valueOf(e.getMessage())).isPresent()) {
            throw e;
        }
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        if (++entities > InputLimit.ENTITIES.most()) {
            throw new SAXException(InputLimit.ENTITIES.exceeded());
        }
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) {
        hasExternalDeclarations |= name.startsWith("%");
    }

    @Override
    public void startEntity(String name) {
        entityDepth++;
    }

    @Override
    public void endEntity(String name) {
        entityDepth--;
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
        if (!inDoctype) {
            locate();
            throw new SAXException(SyntaxFaults.externalEntity(name));
        }
    }

    /** A second guard, behind the features that turn fetching off. */
    @Override
    public InputSource resolveEntity(String name, String publicId, String baseUri, String systemId) {
        return new InputSource(new StringReader(""));
    }
}
