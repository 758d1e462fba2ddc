package io.github.tsmlcheck.testing;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;

/** The ISO skeleton, the Schematron engine of oXygen, in the copy that ph-schematron carries. */
public final class Skeleton {
    private final Processor processor;
    private final List<XsltExecutable> steps;

    public Skeleton(Processor processor) throws SaxonApiException {
        this.processor = processor;
        steps = List.of(step("iso_dsdl_include"), step("iso_abstract_expand"), step("iso_svrl_for_xslt2"));
    }

    private XsltExecutable step(String name) throws SaxonApiException {
        URL script = Skeleton.class.getResource("/external/schematron/20100710-xslt2/" + name + ".xsl");
        return processor.newXsltCompiler().compile(new StreamSource(Objects.requireNonNull(script).toString()));
    }

    /** The parameters are the skeleton's, such as allow-foreign and phase. */
    public XsltExecutable compile(Path schema, Map<String, String> parameters) throws SaxonApiException {
        return processor.newXsltCompiler().compile(stylesheet(schema, parameters).asSource());
    }

    public XdmNode stylesheet(Path schema, Map<String, String> parameters) throws SaxonApiException {
        XdmNode current = processor.newDocumentBuilder().build(schema.toFile());
        for (XsltExecutable step : steps) {
            Xslt30Transformer transformer = step.load30();
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
                transformer.setStylesheetParameters(
                        Map.of(new QName(parameter.getKey()), new XdmAtomicValue(parameter.getValue())));
            }
            transformer.setMessageHandler(message -> { });
            transformer.setGlobalContextItem(current);
            XdmDestination result = new XdmDestination();
            result.setBaseURI(schema.toUri());
            transformer.applyTemplates(current, result);
            current = result.getXdmNode();
        }
        return current;
    }

    /** The SVRL. */
    public XdmNode run(XsltExecutable rules, Path document) throws SaxonApiException {
        XdmDestination result = new XdmDestination();
        rules.load30().transform(new StreamSource(document.toFile()), result);
        return result.getXdmNode();
    }
}
