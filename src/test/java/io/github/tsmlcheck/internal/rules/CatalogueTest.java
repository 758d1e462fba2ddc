package io.github.tsmlcheck.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Validator;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules, their test documents, the list of requirements and the rule reference agree. */
class CatalogueTest {
    private static final Path BUILT = Path.of("target/classes/io/github/tsmlcheck/rules");
    private static final XdmNode SCHEMA = Xml.parse(BUILT.resolve("tsmlcheck.sch"));
    private static final XdmNode CATALOGUE = Xml.parse(BUILT.resolve("catalogue.xml"));
    private static final List<String> IDS = Xml.strings(SCHEMA, "//sch:assert/@id");

    /** Ids that concern no standard, or something that only one of them has. Every other is tested in each. */
    private static final String NO_STANDARD = "time-increasing.period"
            + "|(namespace|extension-functions|derived-standard|numberTimeSteps|conversion-group)\\..*"
            + "|unit-consistency.(table|measure)";
    private static final String WATERML_ONLY = "(cumulative|monitoring-point|resultQuality)\\..*|null-value.absent"
            + "|interpolation-type.(not-listed|empty)|procedure.kind|default-consistency.disagree"
            + "|informative-domain-range\\..*|domain-range-separate.remote";
    private static final String TIMESERIESML_ONLY = ".*\\.(unstated-.*|not-advised|range-type|list-below-.*)"
            + "|sampling-feature-single\\..*|null-value.marked-entry|plausibility.*-entry";

    @Test
    void idsAreUniqueAndNameTheirRequirement() {
        assertThat(IDS).hasSizeGreaterThan(100).doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z][\\w-]+\\.[a-z0-9-]+"));
        assertThat(Xml.strings(SCHEMA,
                "//sch:assert[@see][not(ends-with(@see, '/' || substring-before(@id, '.')))]/@id")).isEmpty();
        assertThat(Xml.strings(SCHEMA, "//sch:assert/string(@role)")).containsOnly("error", "warning", "info");
    }

    @Test
    void eachAssertionIsTrippedAndNearlyMissedInEachStandardThatHasIt() {
        Set<String> tripped = new HashSet<>();
        Set<String> missed = new HashSet<>();
        for (TestDocument document : TestDocument.all()) {
            document.expectations().forEach(e -> tripped.addAll(List.of(e.id(), e.id() + " " + document.standard())));
            document.nearMisses().forEach(id -> missed.addAll(List.of(id, id + " " + document.standard())));
        }
        // No document trips this one where the functions are present: WithoutFunctionsTest takes them away.
        tripped.add("extension-functions.absent");

        List<String> needed = IDS.stream().flatMap(id -> cases(id).stream()).toList();
        assertThat(needed).filteredOn(each -> !tripped.contains(each)).as("without a tripping document").isEmpty();
        assertThat(needed).filteredOn(each -> !missed.contains(each)).as("without a near miss").isEmpty();
        assertThat(missed).map(each -> each.split(" ")[0]).isSubsetOf(IDS);
    }

    @Test
    void thePhaseRequirementsHasAllButTheWarnings() {
        assertThat(Xml.strings(CATALOGUE, "//finding[contains-token(@phases, 'requirements')]/@id"))
                .isEqualTo(Xml.strings(CATALOGUE, "//finding[@phases][@role != 'warning']/@id"));
    }

    @Test
    void thePhaseXmlRulesHasItsClassAndNoOther() {
        assertThat(Xml.strings(CATALOGUE, "//finding[contains-token(@phases, 'xml-rules')][@see]/@id"))
                .isEqualTo(Xml.strings(CATALOGUE, "//finding[@phases][contains(@see, '/xsd-xml-rules/')]/@id"));
    }

    @Test
    void thePhaseStrictLeavesOutOnlyTheStandIns() {
        assertThat(Xml.strings(CATALOGUE, "//finding[@phases][not(contains-token(@phases, 'strict'))]/@id"))
                .containsExactly("vocabulary-references.not-listed", "xlink-valid-local-reference.no-result");
    }

    @Test
    void thePhaseStrictAddsThePlausibilityAloneToAll() {
        assertThat(Xml.strings(CATALOGUE,
                "//finding[contains-token(@phases, 'strict')][not(contains-token(@phases, 'all'))]/@id"))
                .isNotEmpty().isEqualTo(IDS.stream().filter(id -> id.startsWith("plausibility.")).toList());
    }

    /** WaterML's text has 35; its official Schematron adds xlink-valid-local-reference. */
    @ParameterizedTest
    @CsvSource({"waterml/2.0, 36", "tsml/1.0, 42", "timeseriesml/1.2, 42"})
    void everyIdentifierOfTheEncodingIsListed(String standard, int count) {
        assertThat(Xml.strings(CATALOGUE, "//uri[@standard = '" + standard + "'][contains(., '/xsd-')]"))
                .hasSize(count).doesNotHaveDuplicates();
    }

    @Test
    void everyIdentifierOfTheEncodingOfPart2IsListed() {
        assertThat(Xml.strings(CATALOGUE, "//uri[contains(., '/spec/req/waterml/part2/1.0/req/xml-')]"))
                .hasSize(19).doesNotHaveDuplicates();
    }

    @Test
    void everyIdentifierIsCheckedOrSaysWhyNot() {
        assertThat(Xml.strings(CATALOGUE, "//requirement[@ids = ''][@schema = 'false'][not(note)]/@name")).isEmpty();
        assertThat(Xml.strings(SCHEMA, "//sch:assert/@see[not(contains(., '/SWE/'))]"))
                .isSubsetOf(Xml.strings(CATALOGUE, "//uri"));
    }

    @Test
    void aFindingNamesTheRequirementInTheStandardOfItsDocument() {
        Validator validator = Validator.create();
        for (TestDocument document : TestDocument.all()) {
            List<String> known = Xml.strings(CATALOGUE, "//uri[@standard = '" + document.standard() + "']"
                    + (document.standard().equals(TestDocument.PART_2) ? " | //uri[@standard = 'waterml/2.0']" : ""));
            for (Finding finding : validator.validate(document.open(), "test.xml").findings()) {
                finding.requirement().filter(uri -> !uri.contains("/SWE/"))
                        .ifPresent(uri -> assertThat(known).as("%s %s", document, finding).contains(uri));
            }
        }
    }

    @Test
    void theRuleReferenceIsCurrent() {
        assertThat(Path.of("docs/rules.md")).as("run: cp target/generated-docs/rules.md docs/")
                .hasSameBinaryContentAs(Path.of("target/generated-docs/rules.md"));
    }

    private static List<String> cases(String id) {
        if (id.matches(NO_STANDARD)) {
            return List.of(id);
        }
        List<String> standards = Xml.strings(CATALOGUE,
                "//requirement[not(@includes)][contains-token(@ids, '" + id + "')]/uri/@standard");
        return (standards.isEmpty() ? List.of("waterml/2.0", "tsml/1.0", "timeseriesml/1.2") : standards).stream()
                .filter(standard -> !id.matches(standard.startsWith("waterml") ? TIMESERIESML_ONLY : WATERML_ONLY))
                .map(standard -> id + " " + standard).toList();
    }
}
