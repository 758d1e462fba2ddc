package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The built rules' own test of UCUM validity, on a bare Saxon, agrees with the Java parser. */
class UcumFallbackTest {
    private static final int TRIES = Integer.getInteger("tsmlcheck.tries", 20_000);
    private static final List<String> UNITS = List.of("m", "s", "kg", "Cel", "mCel", "[degF]", "dB[10.nV]", "[pH]", "%",
            "%[slope]", "[ft_i]", "m[H2O]", "[m/s2/Hz^(1/2)]", "10*", "10^", "'", "1", "24", "0", "007", "{a/b}", "{}");
    private static final List<String> SUFFIXES = List.of("2", "-1", "+1", "1", "01", "-0", "250", "{x}", "-3{x}");
    private static final String STRAYS = "./()[]{}+-09 \"=|~\\a?u\tµ°";

    private static Xslt30Transformer rules;

    @BeforeAll
    static void compile() throws SaxonApiException {
        rules = Xml.SAXON.newXsltCompiler().compile(new StreamSource(new StringReader("""
                <stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:tsmlcheck:internal">
                  <import href="target/classes/io/github/tsmlcheck/rules/tsmlcheck.xsl"/>
                  <function name="f:accepts" visibility="public">
                    <param name="code"/>
                    <sequence select="f:is-ucum($code)"/>
                  </function>
                </stylesheet>"""), Path.of("").toUri().toString())).load30();
    }

    @Test
    void onThePublicSuites() throws Exception {
        List<String> codes = new ArrayList<>(
                Xml.strings(Xml.parse(resource("/UcumFunctionalTests.xml")), "//case/(@unit | @srcUnit | @dstUnit)"));
        ObjectMapper json = new ObjectMapper();
        for (String field : List.of("inputExpression", "from", "to")) {
            codes.addAll(json.readTree(resource("/ucum-tests.json")).findValuesAsText(field));
        }
        codes.addAll(json.readTree(resource("/fhir_common_ucum.json")).findValuesAsText("code"));
        Pattern.compile("\"inputExpression\": \"([^\"]*)\"").matcher(new String(
                resource("/TableOfExampleUcumCodesForElectronicMessaging.json"), StandardCharsets.UTF_8))
                .results().forEach(match -> codes.add(match.group(1)));

        assertAgreement(codes, 4000, 40);
    }

    @Test
    void onEveryAtomWithEveryPrefixAndInAPowerAndAQuotient() throws Exception {
        XdmNode essence = Xml.parse(resource("/io/github/tsmlcheck/unit/ucum/ucum-essence.xml"));
        assertAgreement(Xml.strings(essence, """
                for $atom in /*/(*:unit | *:base-unit)/@Code
                return ($atom, $atom || '2', $atom || '/h', 'Cel.' || $atom, 'dB/k' || $atom,
                    /*/*:prefix/(@Code || $atom))"""), 2000, 2000);
    }

    @Test
    void onGeneratedCodes() throws Exception {
        Random random = new Random(5);
        assertAgreement(Stream.generate(() -> sometimesSpoilt(random, term(random, 0))).limit(TRIES).toList(),
                TRIES / 5, TRIES / 5);
    }

    @Test
    void onEachSideOfTheLimits() throws Exception {
        assertAgreement(List.of("m500", "m501", "m-250.s250", "m-250.s250.g", "m" + "9".repeat(30), "",
                "(".repeat(32) + "m" + ")".repeat(32), "(".repeat(33) + "m" + ")".repeat(33),
                "{" + "a".repeat(998) + "}", "{" + "a".repeat(999) + "}"), 4, 6);
    }

    private static String term(Random random, int depth) {
        String component = depth < 3 && random.nextInt(6) == 0 ? "(" + term(random, depth + 1) + ")"
                : UNITS.get(random.nextInt(UNITS.size()));
        String suffix = random.nextInt(4) == 0 ? SUFFIXES.get(random.nextInt(SUFFIXES.size())) : "";
        String rest = random.nextBoolean() ? "" : (random.nextInt(3) == 0 ? "/" : ".") + term(random, depth);
        return (random.nextInt(20) == 0 ? "/" : "") + component + suffix + rest;
    }

    private static String sometimesSpoilt(Random random, String code) {
        int at = random.nextInt(code.length());
        return switch (random.nextInt(6)) {
            case 0 -> code.substring(0, at) + code.substring(at + 1);
            case 1 -> code.substring(0, at) + STRAYS.charAt(random.nextInt(STRAYS.length())) + code.substring(at);
            default -> code;
        };
    }

    private static void assertAgreement(List<String> codes, int leastValid, int leastInvalid) throws SaxonApiException {
        List<String> disputed = new ArrayList<>();
        int valid = 0;
        for (String code : codes) {
            boolean accepted = ((XdmAtomicValue) rules.callFunction(new QName("urn:tsmlcheck:internal", "accepts"),
                    new XdmValue[] {new XdmAtomicValue(code)})).getBooleanValue();
            valid += accepted ? 1 : 0;
            if (accepted != Ucum.isValid(code)) {
                disputed.add(code);
            }
        }
        assertThat(disputed).isEmpty();
        assertThat(valid).isBetween(leastValid, codes.size() - leastInvalid);
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = UcumFallbackTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
