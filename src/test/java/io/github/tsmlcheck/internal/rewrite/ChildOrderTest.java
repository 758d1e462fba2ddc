package io.github.tsmlcheck.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Xml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table by which fix sorts children to the bundled schemas. */
class ChildOrderTest {
    private static final Path SCHEMAS = Path.of("target/classes/io/github/tsmlcheck/schemas/schemas.opengis.net");
    private static final Map<String, String> FOLDERS = Map.of("gml", "gml/3.2.1", "gmlcov", "gmlcov/1.0",
            "om", "om/2.0", "sam", "sampling/2.0", "sams", "samplingSpatial/2.0", "swe", "sweCommon/2.0",
            "rgs", "waterml/part2/1.0", "wml2dr", "waterml/2.0/domain-range-informative");

    private final Map<String, XdmNode> declarations = new HashMap<>();
    private final Map<XdmNode, String> prefixes = new HashMap<>();

    @ParameterizedTest
    @CsvSource({"waterml/2.0, waterml/2.0", "tsml/1.0, tsml/1.0", "timeseriesml/1.2, tsml/1.2",
        "waterml/part2/1.0, waterml/2.0", "waterml-dr/2.0, waterml/2.0"})
    void eachModelIsThatOfItsSchema(String standard, String folder) throws IOException {
        for (Map.Entry<String, String> vocabulary : FOLDERS.entrySet()) {
            declare(vocabulary.getKey(), vocabulary.getValue());
        }
        declare("ts", folder);
        List<XdmItem> models = Xml.select(Xml.parse(Path.of("xslt/repair/fix/child-order.xml")),
                "//model[@elements][not(@standards) or tokenize(@standards) = '" + standard + "']");

        assertThat(models).hasSizeGreaterThan(12);
        for (XdmItem model : models) {
            for (String element : Xml.strings(model, "tokenize(@elements)")) {
                XdmNode declaration = declarations.get("element " + element);
                assertThat(String.join(" ", listed(model))).as(element).isEqualTo(
                        String.join(" ", children(declarations.get("complexType " + name(declaration, "type")))));
            }
        }
    }

    private void declare(String prefix, String folder) throws IOException {
        try (Stream<Path> files = Files.list(SCHEMAS.resolve(folder))) {
            files.filter(Files::isRegularFile).map(Xml::parse).forEach(schema -> {
                prefixes.put(schema, prefix);
                Xml.select(schema, "/*/*[@name]").stream().map(XdmNode.class::cast).forEach(node -> declarations.put(
                        node.getNodeName().getLocalName() + " " + prefix + ":" + node.attribute("name"), node));
            });
        }
    }

    private static List<String> listed(XdmItem model) {
        return Stream.concat(Xml.select(model, "let $base := @extends return ../model[@id = $base]").stream()
                .flatMap(base -> listed(base).stream()), Xml.strings(model, "tokenize(.)").stream()).toList();
    }

    private List<String> children(XdmNode particle) {
        List<String> names = new ArrayList<>();
        String kind = particle.getNodeName().getLocalName();
        if (kind.equals("element")) {
            String most = particle.attribute("maxOccurs");
            return List.of((particle.attribute("ref") != null ? name(particle, "ref")
                    : prefixes.get(particle.getRoot()) + ":" + particle.attribute("name"))
                    + (most == null || most.equals("1") ? "" : "*"));
        } else if (kind.equals("extension")) {
            names.addAll(children(declarations.get("complexType " + name(particle, "base"))));
        } else if (kind.equals("group") && particle.attribute("ref") != null) {
            names.addAll(children(declarations.get("group " + name(particle, "ref"))));
        }
        Xml.select(particle, "* except *:annotation").forEach(child -> names.addAll(children((XdmNode) child)));
        return names;
    }

    private static String name(XdmNode node, String attribute) {
        return node.attribute(attribute).replaceFirst("^(wml2|tsml):", "ts:").replace("wmlrgs:", "rgs:");
    }
}
