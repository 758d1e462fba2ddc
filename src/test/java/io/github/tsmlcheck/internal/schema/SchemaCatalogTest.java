package io.github.tsmlcheck.internal.schema;

import static io.github.tsmlcheck.testing.Samples.POINT;
import static io.github.tsmlcheck.testing.Samples.observation;
import static io.github.tsmlcheck.testing.Samples.series;
import static io.github.tsmlcheck.testing.Samples.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpServer;
import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaCatalogTest {
    private static final String DOCUMENT = observation(series(POINT)).replace("om:OM_Observation", "ex:Observation")
            .replace("</om:result>", "</om:result><ex:depth>3</ex:depth>");
    private static final String BY_NAMESPACE = "<uri name='urn:example' uri='my schema.xsd'/>";

    @TempDir
    private Path folder;

    private Validator validator(String entries, String includes) throws IOException {
        Files.writeString(folder.resolve("my schema.xsd"), """
                <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:om="http://www.opengis.net/om/2.0"
                    targetNamespace="urn:example" elementFormDefault="qualified">
                  <import namespace="http://www.opengis.net/om/2.0" schemaLocation="missing/observation.xsd"/>%s
                  <element name="Observation" substitutionGroup="om:OM_Observation"><complexType><complexContent>
                    <extension base="om:OM_ObservationType"><sequence><element name="depth" maxOccurs="9"><simpleType>
                      <restriction base="int"><maxInclusive value="10"/></restriction>
                    </simpleType></element></sequence></extension>
                  </complexContent></complexType></element>
                </schema>""".formatted(includes));
        return Validator.builder().catalog(Files.writeString(folder.resolve("catalog.xml"),
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>")).build();
    }

    @Test
    void suppliesASchemaByNamespace() throws IOException {
        Validator validator = validator(BY_NAMESPACE, "");

        assertThat(validate(validator, DOCUMENT).counts()).isEmpty();
        assertThat(Samples.of("schema", validate(validator, DOCUMENT.replace(">3<", ">11<")))).containsExactly(
                "schema.value ex:depth | \"11\" in ex:depth is not within the limits of its type; keep to the"
                        + " maxInclusive \"10\".");
        assertThat(validate(validator, DOCUMENT.replace("ex:depth", "ex:dept")).counts())
                .isEqualTo(Map.of("schema.misnamed-element", 1L));
        assertThat(validate(validator, DOCUMENT.replace("<ex:depth>3</ex:depth>", "<ex:depth>3</ex:depth>".repeat(10)))
                .counts()).isEqualTo(Map.of("schema.other", 1L));
    }

    @Test
    void suppliesASchemaByTheAddressThatTheDocumentGivesThroughAChainedCatalog() throws IOException {
        Files.writeString(folder.resolve("next.xml"), "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
                + "<system systemId='urn:address' uri='my schema.xsd'/></catalog>");
        Validator validator = validator("<nextCatalog catalog='next.xml'/>", "");
        String hinted = DOCUMENT.replaceFirst(" ", " xsi:schemaLocation='urn:example urn:address' ");

        assertThat(validate(validator, hinted).counts()).isEmpty();
        assertThat(validate(validator, hinted.replace(">3<", ">x<")).counts()).isEqualTo(Map.of("schema.value", 1L));
        assertThat(validate(validator, DOCUMENT).counts()).isEqualTo(Map.of("schema.not-checked", 1L));
    }

    /** INSPIRE's namespaces start as the addresses of its schemas do. */
    @ParameterizedTest
    @ValueSource(strings = {"rewriteSystem systemIdStartString", "rewriteURI uriStartString"})
    void aRewriteThatFitsTheNamespaceTooLeavesItToTheAddress(String entry) throws IOException {
        Files.createDirectory(folder.resolve("ample"));
        Validator validator = validator("<" + entry + "='urn:ex' rewritePrefix='./'/>", "");
        String hinted = DOCUMENT.replaceFirst(" ", " xsi:schemaLocation='urn:example urn:exmy%20schema.xsd' ");

        assertThat(validate(validator, hinted).counts()).isEmpty();
        assertThat(validate(validator, hinted.replace(">3<", ">x<")).counts()).isEqualTo(Map.of("schema.value", 1L));
        assertThat(validate(validator, DOCUMENT).counts()).isEqualTo(Map.of("schema.not-checked", 1L));
        assertThat(validate(validator, hinted.replace("%20", "-")).counts()).containsOnlyKeys("schema.not-loaded");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "<group xml:base='a/b/'><uri xml:base='../' name='urn:example' uri='../my schema.xsd'/></group>",
        "<x:y xmlns:x='urn:x'><uri name='urn:example' uri='wrong.xsd'/></x:y>" + BY_NAMESPACE,
        "<nextCatalog catalog='absent.xml'/><nextCatalog catalog='my schema.xsd'/><nextCatalog catalog='next.xml'/>",
        "<nextCatalog catalog='catalog.xml'/><nextCatalog catalog='next.xml'/>",
        "<system systemId='urn:example' uri='my%20schema.xsd'/>"})
    void readsBasesAndPassesOverForeignElementsBrokenLinksAndCircles(String entries) throws IOException {
        Files.writeString(folder.resolve("next.xml"),
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + BY_NAMESPACE + "</catalog>");

        assertThat(validate(validator(entries, ""), DOCUMENT.replace(">3<", ">x<")).counts())
                .isEqualTo(Map.of("schema.value", 1L));
    }

    @Test
    void aBrokenSchemaLeavesTheDocumentUncheckedAndTheRestValidated() throws IOException {
        Validator validator = validator(BY_NAMESPACE, "<element name='a' type='nothing'/>");
        Report report = validate(validator, DOCUMENT);

        assertThat(report.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(Samples.of("schema", report)).singleElement().asString().contains("not-loaded", "line 3", "nothing");
        assertThat(validate(validator, DOCUMENT.replace("1.5", "x")).counts()).containsKey("schema.value");
    }

    @Test
    void fetchesNothing() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/a";
            for (Validator validator : new Validator[] {validator("<uri name='urn:example' uri='" + url + "'/>", ""),
                validator(BY_NAMESPACE, "<include schemaLocation='" + url + "'/>")}) {
                assertThat(Samples.of("schema", validate(validator, DOCUMENT))).singleElement().asString()
                        .contains("schema.not-loaded", url);
            }
            assertThat(validate(Validator.create(), DOCUMENT.replaceFirst(" ",
                    " xsi:schemaLocation='urn:example " + url + "' ")).counts()).containsOnlyKeys("schema.not-checked");
            assertThatIllegalArgumentException().isThrownBy(() -> validator("<nextCatalog catalog='" + url + "'/>", ""))
                    .withMessageContaining("nothing is fetched");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aBadCatalogIsRefusedWithItsCause() throws IOException {
        assertThatIllegalArgumentException().isThrownBy(Validator.builder().catalog(folder.resolve("none.xml"))::build)
                .withMessageContaining("there is no file");
        assertThatIllegalArgumentException()
                .isThrownBy(Validator.builder().catalog(Files.writeString(folder.resolve("a.xml"), "<a/>"))::build)
                .withMessageContaining("not a catalog");
        assertThatIllegalArgumentException().isThrownBy(() -> validator("<uri", ""))
                .withMessageContaining("catalog.xml cannot be used");
        assertThatIllegalArgumentException().isThrownBy(() -> validator("<uri name='urn:example'/>", ""))
                .withMessageContaining("catalog.xml cannot be used");
    }
}
