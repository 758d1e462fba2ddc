package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.File;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What can be checked of the add-on without oXygen. PhSchematronIT runs the schema on oXygen's engine. */
class OxygenIT extends HostTestBase {
    private Path framework;
    private XdmNode script;

    @BeforeEach
    void install() throws Exception {
        workspace.unzip("oxygen");
        framework = workspace.resolve("tsmlcheck");
        script = Xml.parse(framework.resolve("tsmlcheck.exf"));
    }

    @Test
    void theDescriptorNamesTheArchiveWhoseSchemaIsTheBundles() {
        XdmNode descriptor = Xml.parse(Path.of("target/tsmlcheck-oxygen-addon.xml"));

        assertThat(Path.of("target", Xml.string(descriptor, "//*:location/@href"))).isRegularFile();
        assertThat(Xml.string(descriptor, "//*:version")).isEqualTo(Workspace.VERSION);
        assertThat(framework.resolve("tsmlcheck-editor.sch"))
                .hasSameBinaryContentAs(workspace.resolve("tsmlcheck-rules/tsmlcheck-editor.sch"));
        assertThat(framework.resolve("validation.scenarios")).content()
                .containsSubsequence("<String>all</String>", "/tsmlcheck-editor.sch<");
    }

    @Test
    void everyPathAndScenarioThatItNamesExists() throws Exception {
        assertExist(Xml.strings(script, "//(@path | @href)"));
        for (XdmItem list : Xml.select(script, "//*[*:addScenarios]")) {
            XdmNode scenarios = Xml.parse(framework.resolve(Xml.string(list, "*:addScenarios/@href")));
            List<String> names = Xml.strings(scenarios, "//field[@name = 'name']/String");
            assertThat(names).contains(Xml.string(list, "*:defaultScenarios/*:name"));
            assertThat(new Manual("oxygen.md").text()).contains(names);
            assertExist(Xml.strings(scenarios, "//field[@name = ('uri', 'inputXSLURL', 'extensionURLs')]//String"));
        }
    }

    private void assertExist(List<String> paths) {
        assertThat(paths).isNotEmpty().allSatisfy(path ->
                assertThat(framework.resolve(path.replaceFirst("^\\$\\{framework(Dir)?}/", ""))).exists());
    }

    @Test
    void everyFunctionThatTheJarListsIsInIt() throws Exception {
        try (FileSystem jar = FileSystems.newFileSystem(framework.resolve("lib/tsmlcheck.jar"))) {
            Path services = jar.getPath("META-INF/services/net.sf.saxon.lib.ExtensionFunctionDefinition");
            assertThat(Files.readAllLines(services)).isNotEmpty()
                    .allSatisfy(name -> assertThat(jar.getPath(name.replace('.', '/') + ".class")).exists());
        }
    }

    @Test
    void eachTemplateIsRecognisedAndHasNoFinding() throws Exception {
        try (Stream<Path> templates = Files.list(framework.resolve("templates"))) {
            assertThat(templates).hasSize(2).allSatisfy(template -> {
                Report report = Validator.create().validate(template);
                assertThat(report.findings()).isEmpty();
                assertThat(report.verdict()).isEqualTo(Verdict.VALID);
                assertThat(Xml.strings(script, "//*:addRule[not(@rootElementLocalName)]/@namespace"))
                        .contains(Xml.string(Xml.parse(template), "namespace-uri(/*)"));
            });
        }
    }

    @Test
    void theXmlSchemaJudgesASeriesAloneAndInEachEnvelope() throws Exception {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Schema schema = factory.newSchema(framework.resolve("tsmlcheck.xsd").toFile());
        for (File template : framework.resolve("templates").toFile().listFiles()) {
            schema.newValidator().validate(new StreamSource(template));
        }
        String series = SampleSeries.valid(1).replace(SampleSeries.DECLARATION, "");
        List<XdmItem> envelopes = Xml.select(script, "//*:addRule[matches(@namespace, 'sos|wfs|soap|inspire')]");
        assertThat(envelopes).hasSizeGreaterThan(5);
        for (XdmItem rule : envelopes) {
            String wrapped = "<%1$s xmlns='%2$s'><member>%3$s</member></%1$s>"
                    .formatted(Xml.string(rule, "@rootElementLocalName"), Xml.string(rule, "@namespace"), series);
            schema.newValidator().validate(source(wrapped));
            assertThatThrownBy(() -> schema.newValidator().validate(source(wrapped.replace(">1.5<", ">high<"))))
                    .hasMessageContaining("high");
        }
    }

    private static StreamSource source(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
