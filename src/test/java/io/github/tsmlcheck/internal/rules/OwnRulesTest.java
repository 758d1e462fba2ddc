package io.github.tsmlcheck.internal.rules;

import static io.github.tsmlcheck.testing.Samples.TIME;
import static io.github.tsmlcheck.testing.Samples.point;
import static io.github.tsmlcheck.testing.Samples.series;
import static io.github.tsmlcheck.testing.Samples.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Phase;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnRulesTest {
    private static final String DOCUMENT = series(IntStream.rangeClosed(1, 4)
            .mapToObj(i -> point(TIME.replace("2024", "202" + i) + "<wml2:value>" + i + "</wml2:value>"))
            .collect(Collectors.joining()));

    @TempDir
    private Path folder;

    private Validator.Builder rules(String binding, String content) throws IOException {
        return Validator.builder().rules(Files.writeString(folder.resolve("my profile.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                    queryBinding="%s"><ns prefix="w" uri="http://www.opengis.net/waterml/2.0"/>
                  <ns prefix="ucum" uri="urn:tsmlcheck:ucum"/><ns prefix="my" uri="urn:my"/>%s
                </schema>""".formatted(binding, content)));
    }

    private Validator.Builder rule(String context, String assertions) throws IOException {
        return rules("xslt2", "<pattern><rule context='" + context + "'>" + assertions + "</rule></pattern>");
    }

    @Test
    void joinsTheReportWithPlacesCapsAndOurFunctions() throws IOException {
        Validator.Builder builder = rule("w:value", """
                <assert id="level.high" test="ucum:convert(number(.), 'm', 'cm') lt 150" see="urn:clause:{7}">
                  <name/> <value-of select="."/> <value-of select="'m'"/>
                  is too high.</assert>""").maxPerRule(2);
        Report report = validate(builder.build(), DOCUMENT);

        assertThat(report.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(report.counts()).isEqualTo(Map.of("level.high", 3L));
        assertThat(report.findings()).map(Finding::toString).containsExactly(
                "3:89: error: wml2:value 2 m is too high. [level.high]",
                "4:89: error: wml2:value 3 m is too high. [level.high]");
        assertThat(report.findings().get(0).path()).endsWith("/wml2:point[2]/wml2:MeasurementTVP/wml2:value");
        assertThat(report.findings().get(0).requirement()).contains("urn:clause:{7}");
        assertThat(validate(builder.ignore(List.of("level")).build(), DOCUMENT).verdict()).isEqualTo(Verdict.VALID);
    }

    @Test
    void suppliesMissingIdsRolesAndWords() throws IOException {
        Validator.Builder builder = rules("xslt2", """
                <pattern><rule context="/"><report test="*"/><assert test="false()" flag="WARN">b</assert></rule>
                  <rule context="/*"><report test="true()" role="info" diagnostics="d" properties="p"
                      subject=".//@code">c</report></rule></pattern>
                <pattern id="unit"><rule context="@code" role="warning"><report test=". = 'm'">d</report></rule>
                </pattern>
                <diagnostics><diagnostic id="d">More.</diagnostic></diagnostics>
                <properties><property id="p" role="suggestion">cm</property></properties>""");
        Report report = validate(builder.build(), DOCUMENT);

        assertThat(report.findings()).map(f -> f.id() + " " + f.severity() + " " + f.path().replaceAll(".+/", "") + " "
                + f.message() + f.suggestion().orElse("")).containsExactlyInAnyOrder(
                "my-profile.1 error / The rule with the test * objects.", "my-profile.2 warning / b",
                "my-profile.3 info @code c More.cm", "unit.1 warning @code d");
        assertThat(validate(builder.phase(Phase.REQUIREMENTS).build(), DOCUMENT).counts())
                .containsOnlyKeys("my-profile.1", "my-profile.3");
    }

    @Test
    void anIdCannotBeTakenForOneOfOurs() throws IOException {
        Validator validator = rules("xslt2", """
                <pattern id="schema"><rule context="w:uom"><report test="true()">a</report>
                  <report id="time-zone.point" test="true()">b</report><report id="input" test="true()">c</report>
                  <report id="schemas.1" test="true()">d</report></rule></pattern>""").build();

        assertThat(validate(validator, DOCUMENT).counts())
                .containsOnlyKeys("own-schema.1", "own-time-zone.point", "own-input", "schemas.1");
    }

    @Test
    void aFindingKeepsItsPlaceWhenTheRulesStripSpace() throws IOException {
        Validator validator = rules("xslt2", """
                <xsl:strip-space elements="*"/><pattern><rule context="w:point[w:*/w:value = 2]">
                  <assert id="a" test="preceding-sibling::text()">x</assert></rule></pattern>""").build();

        assertThat(validate(validator, DOCUMENT).findings()).map(Finding::toString)
                .containsExactly("3:13: error: x [a]");
    }

    @Test
    void onlyTheFirstMatchingRuleOfAPatternFires() throws IOException {
        String rule = "<rule context='w:uom'><report id='%s' test='true()'>x</report></rule>";
        Validator validator = rules("xslt2",
                "<pattern>" + rule.formatted("a") + rule.formatted("b") + rule.formatted("c") + "</pattern>").build();

        assertThat(validate(validator, DOCUMENT).counts()).containsOnlyKeys("a");
    }

    @Test
    void aComputedRoleCannotHideAnError() throws IOException {
        Report report = validate(rule("w:value", """
                <let name="role" value="if (. = 4) then 'error' else 'warning'"/>
                <report id="v" role="$role" test="true()">x</report>""").build(), DOCUMENT);

        assertThat(report.counts()).isEqualTo(Map.of("v", 3L, "v.error", 1L));
        assertThat(report.verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void findsIncludesFunctionsAndDataBesideTheSchema() throws IOException {
        Files.writeString(folder.resolve("limit.xml"), "<limit>3</limit>");
        Files.writeString(folder.resolve("functions.xsl"), """
                <stylesheet xmlns="http://www.w3.org/1999/XSL/Transform" xmlns:my="urn:my" version="2.0">
                  <function name="my:low"><param name="a"/><param name="b"/><sequence select="$a le $b"/></function>
                </stylesheet>""");
        Files.writeString(folder.resolve("part.sch"), """
                <pattern xmlns="http://purl.oclc.org/dsdl/schematron"><rule context="w:value">
                  <assert id="limit" test="my:low(number(.), number(doc('limit.xml')))">x</assert></rule></pattern>""");
        Validator validator = rules("xslt2", "<xsl:include href='functions.xsl'/><include href='part.sch'/>").build();

        assertThat(validate(validator, DOCUMENT).counts()).isEqualTo(Map.of("limit", 1L));
    }

    @Test
    void theXsltBindingKeepsTheMeaningOfXPath1() throws IOException {
        Validator validator = rules("xslt", """
                <pattern><rule context="/*"><report id="first" test="string(.//w:value) = '1'">
                  <value-of select=".//w:value"/></report></rule></pattern>""").build();

        assertThat(validate(validator, DOCUMENT).findings()).map(Finding::message).containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource({"w:time, . + 1 = 2", "w:time[. + 1 = 2], true()"})
    void aDynamicErrorIsNeverAPass(String context, String test) throws IOException {
        Report report = validate(rule(context, "<assert test='" + test + "'>x</assert>")
                .ignore(List.of("input")).build(), DOCUMENT);

        assertThat(report.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(Samples.of("input", report)).singleElement().asString()
                .contains("input.own-rules-failed", "my profile.sch", "2021-01-01T00:00:00Z");
    }

    @Test
    void compilesInATurkishLocale() throws IOException {
        Files.writeString(folder.resolve("part.sch"), "<pattern xmlns='http://purl.oclc.org/dsdl/schematron'>"
                + "<rule context='w:value'><assert id='high' role='INFO' test='. &lt; 4'>x</assert></rule></pattern>");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(validate(rules("xslt2", "<include href='part.sch'/>").build(), DOCUMENT).findings())
                    .map(Finding::toString).containsExactly("5:89: info: x [high]");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anOffsetThatStopsAtItsColonIsACastThatFails() throws IOException {
        Report report = validate(rule("w:time", """
                <assert id="cast" test=". castable as xs:dateTime">x</assert>
                <report id="others" test="'09:00:00+01:' castable as xs:time or '2021-01-01+01:' castable as xs:date"/>
                """).build(),
                DOCUMENT.replace("2021-01-01T00:00:00Z", "2021-01-01T00:00:00+01:"));

        assertThat(report.findings()).map(Finding::id)
                .containsExactlyInAnyOrder("cast", "iso8601-time.offset");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "xslt2 | <pattern> | line 4",
        "xslt2 | <pattern/> | would pass anything",
        "xslt2 | <xsl:import-schema/><pattern><rule context=\"a\"><assert test=\"b\"/></rule></pattern> | Saxon-EE",
        "xquery | <pattern/> | queryBinding \"xquery\"",
        "xslt2 | <include href=\"absent.sch\"/> | absent.sch",
        "xslt2 | <pattern><rule context=\"a\"><extends rule=\"base\"/></rule></pattern> | no abstract rule named",
        "xslt2 | <pattern><rule context=\"a\"><assert test=\"my:nothing()\">x</assert></rule></pattern> | nothing",
        "xslt2 | <pattern><rule context=\"a\"><assert test=\"1 +\">x</assert></rule></pattern> | Unexpected token"})
    void brokenRulesAreRefusedWithTheirCause(String binding, String content, String cause) throws IOException {
        assertThatIllegalArgumentException().isThrownBy(rules(binding, content)::build)
                .withMessageContaining("my profile.sch cannot be used").withMessageContaining(cause);
    }

    @Test
    void aFileThatIsNoSchematronIsRefused() throws IOException {
        assertThatIllegalArgumentException().isThrownBy(Validator.builder().rules(folder.resolve("none.sch"))::build)
                .withMessageContaining("no such file");
        assertThatIllegalArgumentException()
                .isThrownBy(Validator.builder().rules(Files.writeString(folder.resolve("a.sch"), "<schema/>"))::build)
                .withMessageContaining("ISO Schematron");
    }
}
