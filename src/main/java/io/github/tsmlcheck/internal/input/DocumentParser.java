package io.github.tsmlcheck.internal.input;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.trans.XPathException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** One run of the JDK's parser into a tree, with the place of each tag and of any fault. */
final class DocumentParser extends DefaultHandler2 {
    private static final String DECLARATION = "<?xml";
    private static final Pattern LIKE_DECLARATION = Pattern.compile("<\\?xml[^ \t\r\n]");

    private final DocumentText text;
    private final int countedTwice;
    private final TreeBuilder tree;
    private final XMLReader parser;
    private final Doctype doctype = new Doctype();
    private Locator locator = new LocatorImpl();
    private int line = 1;
    private int column = 1;
    private int entityDepth;

    DocumentParser(DocumentText text, TreeBuilder tree) throws SAXException, ParserConfigurationException {
        this.text = text;
        this.tree = tree;
        countedTwice = LIKE_DECLARATION.matcher(text.head()).lookingAt() ? DECLARATION.length() : 0;
        parser = OfflineParsers.create();
    }

    void parse() throws IOException, SAXException {
        parser.setContentHandler(this);
        parser.setErrorHandler(this);
        parser.setProperty(OfflineParsers.SAX + "properties/lexical-handler", this);
        parser.setProperty(OfflineParsers.SAX + "properties/declaration-handler", doctype);
        try {
            parser.parse(new InputSource(new LineEnds(text, text.head())));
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
                new SyntaxFaults.Circumstances(text, tree, entityDepth > 0, doctype.hasExternalDeclarations()));
        return e instanceof SAXParseException place && entityDepth == 0 && place.getLineNumber() > 0
                ? fault.at(place.getLineNumber(), trueColumn(place.getLineNumber(), place.getColumnNumber()))
                : here(fault);
    }

    private UnreadableDocumentException here(UnreadableDocumentException fault) {
        return fault.at(line, column);
    }

    /** Notes the end of a piece of markup. Within an entity, the place stays that of the reference. */
    private void advance() {
        text.progress();
        locate();
    }

    private void locate() {
        if (entityDepth == 0) {
            line = locator.getLineNumber();
            column = trueColumn(line, locator.getColumnNumber());
        }
    }

    /** The parser reads an opening {@code <?xml-stylesheet} as a declaration, and goes back without its column. */
    private int trueColumn(int ofLine, int counted) {
        return ofLine == 1 && counted > countedTwice ? counted - countedTwice : counted;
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
        if (doctype.mayHaveEntities()) {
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
            if (!doctype.isOpen()) {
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
            if (!doctype.isOpen()) {
                tree.processingInstruction(target, data, place());
            }
        } catch (UnreadableDocumentException | XPathException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        advance();
        doctype.open(systemId != null);
        text.endIsFault(true);
    }

    @Override
    public void endDTD() throws SAXException {
        doctype.close();
        if (doctype.hasExternalDeclarations()) {
            // The parser now drops an unknown entity from an attribute, and says so only if it is to validate.
            // Set this late, the feature turns on that report and no other.
            parser.setFeature(OfflineParsers.SAX + "features/validation", true);
        }
    }

    @Override
    public void error(SAXParseException e) throws SAXException {
        if (SyntaxFaults.undeclaredEntity(String.valueOf(e.getMessage())).isPresent()) {
            throw e;
        }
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
        if (!doctype.isOpen()) {
            locate();
            throw new SAXException(SyntaxFaults.externalEntity(name));
        }
    }
}
