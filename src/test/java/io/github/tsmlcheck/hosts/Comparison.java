package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Svrl;
import io.github.tsmlcheck.testing.Xml;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.sf.saxon.s9api.XdmNode;

/** Holds a host's reports on the {@link Corpus} to those of the command line. */
final class Comparison {
    private static final String NEEDS_THE_JAR =
            "(unit-consistency\\.|unit-of-measure.(false-friend|link-disagrees) ).*";
    private static final String DETAILS = """
            /*/svrl:failed-assert ! string-join((@role, normalize-space(svrl:text), normalize-space(
                svrl:property-reference[@role = 'requirement'] | svrl:diagnostic-reference)), ' ')""";

    /** By file name. The command line runs once for all hosts. */
    private static final Map<String, Reference> REFERENCES = new TreeMap<>();
    private static final Map<List<Object>, List<String>> PLACES = new ConcurrentHashMap<>();

    private final Workspace workspace;

    private record Reference(XdmNode document, String verdict, boolean hasParts, List<String> findings) {
    }

    /** Writes the documents to data/. */
    Comparison(Workspace workspace) throws IOException, InterruptedException {
        this.workspace = workspace;
        Files.createDirectory(workspace.resolve("data"));
        Map<String, byte[]> documents = Corpus.documents();
        for (String name : documents.keySet()) {
            Files.write(workspace.resolve("data/" + name), documents.get(name));
        }
        synchronized (REFERENCES) {
            if (REFERENCES.isEmpty()) {
                runCommandLine(documents);
            }
        }
    }

    private void runCommandLine(Map<String, byte[]> documents) throws IOException, InterruptedException {
        workspace.installCommandLine();
        Workspace.Result result =
                workspace.attempt("tsmlcheck validate --no-schema --max-per-rule 0 --format svrl -o reference data");
        assertThat(result.output()).contains(documents.size() + " documents");
        for (String name : documents.keySet()) {
            XdmNode document = Xml.parse(documents.get(name));
            XdmNode report = Xml.parse(workspace.resolve("reference/" + name + ".svrl"));
            REFERENCES.put(name, new Reference(document, Xml.string(report, "//*:summary/@verdict"),
                    !Xml.string(report, "//*:summary/@standards").isEmpty(), findings(report, document)));
        }
        assertThat(REFERENCES.values().stream().mapToInt(reference -> reference.findings().size()).sum())
                .isGreaterThan(REFERENCES.size());
    }

    /** For each document, "NAME: VERDICT". */
    List<String> verdicts() {
        return REFERENCES.entrySet().stream().map(entry -> entry.getKey() + ": " + entry.getValue().verdict()).toList();
    }

    /** The reports are found by a format with a place for the document's name, such as "svrl/%s.svrl". */
    void assertSame(String reports, boolean withJar) {
        List<String> differences = new ArrayList<>();
        REFERENCES.forEach((name, reference) -> {
            XdmNode report = Xml.parse(workspace.resolve(reports.formatted(name)));
            List<String> found =
                    withJar ? findings(report, reference.document()) : places(report, reference.document());
            List<String> expected = withJar ? reference.findings() : expectedWithoutJar(reference);
            differences.addAll(differences(name, expected, found));
        });
        assertThat(differences).isEmpty();
    }

    /** With default options, the ISO skeleton gives an attribute's value as its location. */
    void assertSameWithoutJarButForPlacesOfAttributes(String reports) {
        List<String> differences = new ArrayList<>();
        REFERENCES.forEach((name, reference) -> {
            List<String> found = Xml.strings(Xml.parse(workspace.resolve(reports.formatted(name))),
                    "/*/svrl:failed-assert ! (@id || ' ' || @location)");
            differences.addAll(differences(name,
                    relocate(expectedWithoutJar(reference), reference, place -> place.contains("/@"), "string"),
                    relocate(found, reference, place -> place.matches("/.*\\[\\d+]"), "path")));
        });
        assertThat(differences).isEmpty();
    }

    void assertSameWithoutJarButWithAttributesAtTheirElements(String reports) {
        List<String> differences = new ArrayList<>();
        REFERENCES.forEach((name, reference) -> differences.addAll(differences(name,
                expectedWithoutJar(reference).stream().map(finding -> finding.replaceFirst("/@.*", "")).toList(),
                places(Xml.parse(workspace.resolve(reports.formatted(name))), reference.document()))));
        assertThat(differences).isEmpty();
    }

    private static List<String> relocate(List<String> findings, Reference in, Predicate<String> which, String by) {
        return findings.stream().map(finding -> finding.split(" ", 2)).map(parts -> parts[0] + " "
                + (which.test(parts[1]) ? Xml.string(in.document(), by + "(" + parts[1] + ")") : parts[1]))
                .toList();
    }

    private static List<String> differences(String name, List<String> expected, List<String> found) {
        List<String> extra = new ArrayList<>(found);
        List<String> differences = new ArrayList<>();
        for (String finding : expected) {
            if (!extra.remove(finding)) {
                differences.add("\n" + name + " lacks " + finding);
            }
        }
        extra.forEach(finding -> differences.add("\n" + name + " also has " + finding));
        return differences;
    }

    private static List<String> expectedWithoutJar(Reference reference) {
        List<String> expected = new ArrayList<>(reference.findings().stream()
                .filter(finding -> !finding.matches(NEEDS_THE_JAR)).map(finding -> finding.split("\t")[0]).toList());
        if (reference.hasParts()) {
            expected.add("extension-functions.absent " + Xml.string(reference.document(), "path(/*)"));
        }
        return expected;
    }

    /** Following locations is slow, and many hosts give the same ones. */
    private static List<String> places(XdmNode report, XdmNode document) {
        List<Object> key = List.of(document, Xml.strings(report, "/*/svrl:failed-assert ! (@id, @location)"));
        return PLACES.computeIfAbsent(key, unknown -> Svrl.idsAndPlaces(report, document));
    }

    /** Each finding's id and node and, after a tab, its severity, message and requirement. */
    private static List<String> findings(XdmNode report, XdmNode document) {
        List<String> places = places(report, document);
        List<String> details = Xml.strings(report, DETAILS);
        return IntStream.range(0, places.size()).mapToObj(i -> places.get(i) + "\t" + details.get(i)).toList();
    }
}
