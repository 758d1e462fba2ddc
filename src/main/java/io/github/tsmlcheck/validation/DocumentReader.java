package io.github.tsmlcheck.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import net.sf.saxon.s9api.BuildingContentHandler;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Parses a document once, with positions, and fetches nothing that it names. */
final class DocumentReader {
    static final long DEFAULT_MAX_BYTES = 2L << 30;

    private final long maxBytes;

    DocumentReader(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    XdmNode read(Path file) throws UnreadableDocumentException {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > maxBytes) {
                throw new IOException("it is larger than " + maxBytes + " bytes");
            }
            return read(in);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    XdmNode read(InputStream in) throws UnreadableDocumentException {
        try {
            DocumentBuilder builder = Saxon.PROCESSOR.newDocumentBuilder();
            builder.setLineNumbering(true);
            BuildingContentHandler tree = builder.newBuildingContentHandler();
            XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            parser.setErrorHandler(new DefaultHandler());
            parser.setContentHandler(tree);
            parser.parse(new InputSource(in));
            return tree.getDocumentNode();
        } catch (SAXParseException e) {
            throw new UnreadableDocumentException("well-formed.syntax", Verdict.INVALID,
                    e.getLineNumber(), e.getColumnNumber(), String.valueOf(e.getMessage()));
        } catch (IOException | SAXException | SaxonApiException | ParserConfigurationException e) {
            throw unreadable(e);
        }
    }

    private static UnreadableDocumentException unreadable(Exception cause) {
        return new UnreadableDocumentException("input.unreadable", Verdict.UNCHECKED, 0, 0,
                "The file cannot be read: " + cause.getMessage());
    }
}
