package io.github.tsmlcheck.benchmark;

import java.io.File;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.helpers.DefaultHandler;

/** The least that any validator must do: a namespace-aware parse by the JDK. */
public final class SeriesFloor {
    private SeriesFloor() {
    }

    public static void main(String[] files) throws Exception {
        SAXParserFactory.newDefaultNSInstance().newSAXParser().parse(new File(files[0]), new DefaultHandler());
    }
}
