package io.github.tsmlcheck.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;

/** A file of test-documents/, as written or translated into another standard. docs/development.md has the format. */
public record TestDocument(Path file, String standard, byte[] content) {
    public static final String PART_2 = "waterml/part2/1.0";

    private static final Pattern OPTION = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|'([^']*)')");
    private static final List<TestDocument> ALL = load();

    /** A finding that a document must give. The path is that of fn:path; the last two may be null. */
    public record Expectation(String id, String path, String suggestion, String says) {
    }

    public static List<TestDocument> all() {
        return ALL;
    }

    public InputStream open() {
        return new ByteArrayInputStream(content);
    }

    public String phase() {
        return Xml.string(Xml.parse(content), "/processing-instruction(phase), 'all'");
    }

    /** Whether XML Schema has something of its own to say, such as that an extension is unknown. */
    public boolean withoutSchema() {
        return !Xml.select(Xml.parse(content), "/processing-instruction(without-schema)").isEmpty();
    }

    public List<Expectation> expectations() {
        List<Expectation> expectations = new ArrayList<>();
        for (XdmItem instruction : Xml.select(Xml.parse(content), "//processing-instruction(expect)")) {
            String text = instruction.getStringValue();
            Map<String, String> options = new HashMap<>();
            OPTION.matcher(text).results().forEach(option ->
                    options.put(option.group(1), option.group(2) == null ? option.group(3) : option.group(2)));
            String attribute = options.containsKey("at") ? "/@*['@' || name() = '" + options.get("at") + "']" : "";
            String path = Xml.string(instruction, "path(exactly-one(following-sibling::*[1]" + attribute + "))");
            expectations.add(new Expectation(text.split(" ")[0], path, options.get("suggestion"), options.get("says")));
        }
        return expectations;
    }

    public List<String> nearMisses() {
        return Xml.strings(Xml.parse(content), "//processing-instruction(near-miss) ! tokenize(.)");
    }

    @Override
    public String toString() {
        return file + " as " + standard;
    }

    private static List<TestDocument> load() {
        try (Stream<Path> files = Files.walk(Path.of("test-documents"))) {
            XsltExecutable translator = Xml.SAXON.newXsltCompiler()
                    .compile(new StreamSource(TestDocument.class.getResource("translate.xsl").toString()));
            List<TestDocument> documents = new ArrayList<>();
            for (Path file : files.filter(path -> path.toString().endsWith(".xml")).sorted().toList()) {
                documents.add(new TestDocument(file, standardOf(Files.readString(file)), Files.readAllBytes(file)));
                for (String standard : Xml.strings(Xml.parse(file), "tokenize(/processing-instruction(also-as))")) {
                    documents.add(new TestDocument(file, standard, translate(translator, file, standard)));
                }
            }
            return List.copyOf(documents);
        } catch (IOException | SaxonApiException e) {
            throw new AssertionError(e);
        }
    }

    /** The standard whose requirements a document is written for. */
    private static String standardOf(String content) {
        return content.contains("xmlns:rgs=") || content.contains("/SectionPropertyCode/") ? PART_2
                : content.contains("xmlns:wml2") ? "waterml/2.0" : "timeseriesml/1.2";
    }

    private static byte[] translate(XsltExecutable translator, Path file, String standard) throws SaxonApiException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xslt30Transformer transformer = translator.load30();
        transformer.setStylesheetParameters(Map.of(new QName("standard"), new XdmAtomicValue(standard)));
        transformer.applyTemplates(Xml.parse(file), transformer.newSerializer(out));
        return out.toByteArray();
    }
}
