package io.github.tsmlcheck.unit.ucum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.unit.UnitException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The 1,992 cases of ucum-tests.json and the tables of common codes. The cases that contradict UCUM are listed once, in
 * docs/units.md, with our answer. Each must give that answer, and each must indeed differ from the suite's.
 */
class UcumateSuiteTest {
    private static final Pattern EXCEPTION = Pattern.compile("(?m)^\\| (`.+`) \\| [^|]+ \\| `([^`]+)` \\| .*§.*\\|$");

    private static Map<String, String> exceptions() throws IOException {
        return EXCEPTION.matcher(Files.readString(Path.of("docs/units.md"))).results()
                .flatMap(row -> Stream.of(row.group(1).split(", "))
                        .map(name -> Map.entry(name.replace("`", ""), row.group(2))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        Map<String, String> exceptions = exceptions();
        Set<String> used = new HashSet<>();
        List<DynamicTest> tests = new ArrayList<>();
        for (JsonNode section : json("/ucum-tests.json")) {
            for (JsonNode test : section) {
                String name = name(test);
                used.add(name);
                tests.add(dynamicTest(name, () -> {
                    String ours = answer(test);
                    assertThat(agrees(ours, test)).as(name + " gives " + ours).isEqualTo(!exceptions.containsKey(name));
                    assertThat(ours).as(name).startsWith(exceptions.getOrDefault(name, ""));
                }));
            }
        }
        assertThat(tests).hasSize(1992);
        assertThat(used).containsAll(exceptions.keySet());
        return tests.stream();
    }

    @Test
    void theCommonCodesAreValidButForTheTorr() throws IOException {
        List<String> fhir = json("/fhir_common_ucum.json").at("/compose/include/0/concept").findValuesAsText("code");
        List<String> examples = Pattern.compile("\"inputExpression\": \"([^\"]*)\"")
                .matcher(text("/TableOfExampleUcumCodesForElectronicMessaging.json")).results()
                .map(match -> match.group(1)).toList();
        List<String> csv = text("/common_ucum.csv").lines().filter(line -> line.matches("\\d+,.*"))
                .map(line -> line.split(",")[1]).toList();
        for (List<String> table : List.of(fhir, examples, csv)) {
            assertThat(table).hasSizeGreaterThan(800);
            assertThat(table.stream().filter(code -> !Ucum.isValid(code))).isSubsetOf("Torr");
        }
    }

    private static String name(JsonNode test) {
        if (test.has("inputExpression")) {
            return test.get("inputExpression").asText();
        }
        return test.has("expr1") ? test.get("expr1").asText() + " ~ " + test.get("expr2").asText()
                : test.get("conversionFactor").asText() + " " + test.get("from").asText() + " → "
                        + test.get("to").asText();
    }

    private static String answer(JsonNode test) {
        try {
            if (test.has("inputExpression")) {
                Ucum.parse(test.get("inputExpression").asText());
                return "true";
            }
            if (test.has("expr1")) {
                return String.valueOf(unit(test, "expr1").isCommensurableWith(unit(test, "expr2")));
            }
            Converter converter = test.hasNonNull("substanceMolarMassCoeff")
                    ? unit(test, "from").converterTo(unit(test, "to"),
                            Substance.ofMolarMass(new BigDecimal(test.get("substanceMolarMassCoeff").asText())))
                    : unit(test, "from").converterTo(unit(test, "to"));
            return converter.convert(new BigDecimal(test.get("conversionFactor").asText()), MathContext.DECIMAL128)
                    .toPlainString();
        } catch (UnitException e) {
            return e.kind().name();
        }
    }

    private static boolean agrees(String ours, JsonNode test) {
        if (test.has("commensurable")) {
            return ours.equals(test.get("commensurable").asText());
        }
        boolean refused = ours.matches("[A-Z_]+");
        if (refused || !test.get("valid").asBoolean() || test.has("inputExpression")) {
            return refused != test.get("valid").asBoolean();
        }
        // The suite cuts some values off and rounds others, and took those with 15 digits or more from doubles.
        BigDecimal expected = new BigDecimal(test.get("resultingConversionFactor").asText()).round(new MathContext(15));
        return expected.scale() <= 0 ? new BigDecimal(ours).compareTo(expected) == 0
                : Stream.of(RoundingMode.DOWN, RoundingMode.HALF_UP)
                        .anyMatch(mode -> new BigDecimal(ours).setScale(expected.scale(), mode).equals(expected));
    }

    private static Unit unit(JsonNode test, String field) {
        return Ucum.parse(test.get(field).asText());
    }

    private static JsonNode json(String resource) throws IOException {
        return new ObjectMapper().readTree(text(resource));
    }

    private static String text(String resource) throws IOException {
        try (InputStream in = UcumateSuiteTest.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
