package io.github.tsmlcheck.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;

/** Reads the SVRL of any host in one way, whatever form its locations have. */
public final class Svrl {
    private Svrl() {
    }

    /** For each failed assertion, in order: its id, a space, and the fn:path of the one node at its location. */
    public static List<String> idsAndPlaces(XdmNode svrl, XdmNode document) {
        Map<String, String> namespaces = new HashMap<>();
        for (XdmItem binding : Xml.select(svrl, "//svrl:ns-prefix-in-attribute-values")) {
            namespaces.put(Xml.string(binding, "@prefix"), Xml.string(binding, "@uri"));
        }
        return Xml.select(svrl, "//svrl:failed-assert").stream().map(failed -> {
            String place = "path(exactly-one(" + Xml.string(failed, "@location") + "))";
            return Xml.string(failed, "@id") + " " + Xml.select(document, place, namespaces).get(0).getStringValue();
        }).toList();
    }
}
