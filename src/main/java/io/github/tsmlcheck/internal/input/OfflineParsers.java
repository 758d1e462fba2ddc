package io.github.tsmlcheck.internal.input;

import java.io.StringReader;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Sets up the JDK's parser so that it fetches nothing and keeps to the {@link InputLimit}s. */
public final class OfflineParsers {
    static final String SAX = "http://xml.org/sax/";
    private static final String JDK = "http://www.oracle.com/xml/jaxp/properties/";

    private OfflineParsers() {
    }

    public static XMLReader create() throws SAXException, ParserConfigurationException {
        XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        parser.setFeature(SAX + "features/external-general-entities", false);
        parser.setFeature(SAX + "features/external-parameter-entities", false);
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        parser.setProperty("jdk.xml.cdataChunkSize", "8192");
        // Each is set, since the defaults differ between Java versions. 0 lifts a limit that another one covers.
        limit(parser, "entityExpansionLimit", InputLimit.ENTITY_USES.most());
        limit(parser, "totalEntitySizeLimit", InputLimit.ENTITY_TEXT.most());
        limit(parser, "elementAttributeLimit", InputLimit.ATTRIBUTES.most());
        limit(parser, "maxXMLNameLimit", InputLimit.NAME_LENGTH.most());
        limit(parser, "maxParameterEntitySizeLimit", InputLimit.ENTITY_TEXT.most());
        limit(parser, "maxGeneralEntitySizeLimit", 0);
        limit(parser, "entityReplacementLimit", 0);
        limit(parser, "maxElementDepth", 0);
        // A second guard, behind the features that turn fetching off.
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        return parser;
    }

    private static void limit(XMLReader parser, String name, int most) throws SAXException {
        parser.setProperty(JDK + name, Integer.toString(most));
    }
}
