package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleIT extends HostTestBase {
    private static final String JING = "java -cp 'calabash/*' com.thaiopensource.relaxng.util.Driver -c iso.rnc ";

    @Test
    void theSchemaKeepsToTheGrammarOfIsoSchematron() throws Exception {
        workspace.install("calabash", "calabash");
        String grammar = "com/thaiopensource/validate/schematron/resources/iso-schematron.rnc";
        workspace.run("jar xf calabash/jing-*.jar " + grammar + "; mv " + grammar + " iso.rnc");
        String schema = Files.readString(workspace.resolve("tsmlcheck-rules/tsmlcheck.sch"));
        workspace.write("spoilt.sch", schema.replace("<let ", "<let as='item()' "));

        assertThat(workspace.run(JING + "tsmlcheck-rules/tsmlcheck.sch")).isEmpty();
        assertThat(workspace.run(JING + "tsmlcheck-rules/tsmlcheck-editor.sch")).isEmpty();
        assertThat(workspace.attempt(JING + "spoilt.sch").output()).contains("attribute \"as\" not allowed");
        assertThat(schema).doesNotContainPattern("<(xsl:)?(include|import|extends)\\b|\\b(doc|document)\\(")
                .doesNotContain("xs:dateTimeStamp");
    }

    @Test
    void theJarHoldsNoClassesButOurs() throws Exception {
        try (ZipFile jar = new ZipFile(workspace.resolve(Workspace.JAR).toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.matches(".*\\.(class|jar)")))
                    .isNotEmpty().allMatch(name -> name.startsWith("io/github/tsmlcheck/"));
        }
    }

    @ParameterizedTest
    @CsvSource({"rules,tsmlcheck-rules", "oxygen,tsmlcheck"})
    void hasEveryFileThatItsStylesheetsName(String archive, String folder) throws Exception {
        if (!Files.exists(workspace.resolve(folder))) {
            workspace.unzip(archive);
        }
        Pattern reference = Pattern.compile("(?:<xsl:i\\w+ href=\"|\\b(?:doc|unparsed-text|resolve-uri)\\(')([^\"']+)");
        List<Path> named = new ArrayList<>();
        try (Stream<Path> files = Files.walk(workspace.resolve(folder + "/xslt"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".xsl")).toList()) {
                reference.matcher(Files.readString(file)).results()
                        .forEach(name -> named.add(file.resolveSibling(name.group(1))));
            }
        }

        assertThat(named).anyMatch(file -> file.endsWith("child-order.xml"))
                .allSatisfy(file -> assertThat(file).isRegularFile());
    }

    @Test
    void hasEveryFileThatItsPagesName() throws Exception {
        Path bundle = workspace.resolve("tsmlcheck-rules");
        String pages = Files.readString(bundle.resolve("README.md"))
                + new Manual("bundle.md").text().split("\n## ")[0].replace("tsmlcheck-rules/", "");
        List<String> names = Pattern
                .compile("[`(]([\\w/-]+(?:/|\\.(?:sch|xsl|xml|xpl|jar|json))|docs/[\\w-]+\\.md)[`)]")
                .matcher(pages).results().map(name -> name.group(1)).toList();

        assertThat(names).hasSizeGreaterThan(20).allSatisfy(name -> assertThat(bundle.resolve(name)).exists());
    }
}
