package io.github.tsmlcheck.unit.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.UnitException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every row of cases.tsv, which holds what Unity 1.1 made of each string. */
class UnityCasesTest {
    private static final Map<String, String> INVALID = Map.of("valid", "no");
    private static final Map<String, String> NO_UNIT = valid("", "1");

    /** Where Unity has a defect, the columns that are right instead, by input. */
    private static final Map<String, Map<String, String>> CORRECTIONS = Map.ofEntries(
            Map.entry("m**0", valid("m^0", "1")),
            Map.entry("m0", valid("m^0", "1")),
            Map.entry("m**99999999999", INVALID),
            Map.entry("m\\u000a", INVALID),
            Map.entry("m**(1/0)", INVALID),
            Map.entry("0.0m", INVALID),
            Map.entry("m\\u0000", INVALID),
            Map.entry("kx'y'", INVALID),
            Map.entry("mm'x'", INVALID),
            Map.entry("sin(rad)", Map.of("all_recognised", "no", "all_recommended", "no")),
            Map.entry("sqrt(m)", Map.of("dimensions", "L^1/2")),
            Map.entry("sqrt(Hz)", Map.of("dimensions", "T^-1/2")),
            Map.entry("V/sqrt(Hz)", Map.of("dimensions", "L^2 M^1 T^-5/2 I^-1")),
            Map.entry("dB", Map.of("dimensions", "1")),
            Map.entry("kdB", Map.of("dimensions", "1")),
            Map.entry("R", Map.of("dimensions", "L^-2 T^-1")),
            Map.entry("kR", Map.of("dimensions", "L^-2 T^-1")),
            Map.entry("kCrab", Map.of("constraints_satisfied", "no")));

    /** The strings that the standards set apart from the grammars and Unity does not, by syntax and input. */
    private static final Map<String, Map<String, String>> SPECIAL_STRINGS = Map.of(
            "ogip ", NO_UNIT, "ogip \\u0020", NO_UNIT, "cds -", NO_UNIT, "cds ---", NO_UNIT,
            "ogip unknown", Map.of("terms", "?unknown^1"));

    private static Map<String, String> valid(String terms, String dimensions) {
        return Map.of("valid", "yes", "factor", "1", "terms", terms, "all_recognised", "yes",
                "all_recommended", "yes", "constraints_satisfied", "yes", "dimensions", dimensions);
    }

    @TestFactory
    Stream<DynamicTest> rows() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.resolve("units/cases.tsv"));
        String[] header = lines.get(0).split("\t");
        assertThat(lines).hasSizeGreaterThan(1500);
        return lines.stream().skip(1).map(line -> {
            Map<String, String> row = new HashMap<>();
            String[] fields = line.split("\t", -1);
            for (int i = 0; i < header.length; i++) {
                row.put(header[i], fields[i]);
            }
            String name = row.get("syntax") + " " + row.get("input");
            row.putAll(row.get("unity_defect").equals("none")
                    ? SPECIAL_STRINGS.getOrDefault(name, Map.of()) : CORRECTIONS.get(row.get("input")));
            return dynamicTest(row.get("id") + " " + name, () -> check(row, name));
        });
    }

    private static void check(Map<String, String> row, String name) {
        Syntax syntax = Syntax.valueOf(row.get("syntax").toUpperCase(Locale.ROOT));
        String input = Pattern.compile("\\\\u(\\p{XDigit}{4})").matcher(row.get("input"))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        UnitExpression parsed;
        try {
            parsed = row.get("guessing").equals("yes") ? syntax.parseGuessing(input) : syntax.parse(input);
        } catch (UnitException e) {
            assertThat(row.get("valid")).as(name + ": " + e.getMessage()).isEqualTo("no");
            return;
        }
        assertThat(row.get("valid")).as(name).isEqualTo("yes");
        assertThat(parsed.factor()).as(name).isCloseTo(Double.parseDouble(row.get("factor")), withinPercentage(1e-4));
        assertThat(Map.of("terms", terms(parsed, syntax),
                "all_recognised", parsed.passes(Check.RECOGNISED, syntax) ? "yes" : "no",
                "all_recommended", parsed.passes(Check.RECOMMENDED, syntax) ? "yes" : "no",
                "constraints_satisfied", parsed.passes(Check.CONSTRAINTS_SATISFIED, syntax) ? "yes" : "no",
                "dimensions", parsed.dimension().map(UnityCasesTest::dimension).orElse("unknown")))
                .allSatisfy((column, ours) -> assertThat(ours).as(name + ": " + column).isEqualTo(row.get(column)));
    }

    private static String terms(UnitExpression expression, Syntax syntax) {
        return expression.terms().stream().map(term -> base(term, syntax) + "^" + term.exponent())
                .collect(Collectors.joining(" "));
    }

    private static String base(UnitTerm term, Syntax syntax) {
        if (term instanceof FunctionOfUnit function) {
            Factor factor = function.operand().exactFactor();
            return (function.function().isPresent() ? "" : "?") + function.name() + "("
                    + factor.mantissa() + (factor.powerOfTen().signum() == 0 ? "" : "e" + factor.powerOfTen()) + ";"
                    + terms(function.operand(), syntax) + ")";
        }
        SimpleUnit unit = (SimpleUnit) term;
        String prefix = unit.prefix().map(known -> (known.isBinary() ? "[b" : "[") + known.power() + "]").orElse("");
        if (unit.isGuessed()) {
            return prefix + "~" + unit.definition().orElseThrow().symbols(syntax).stream().findFirst()
                    .orElse(unit.symbol());
        }
        return prefix + (unit.isQuoted() ? "'" + unit.symbol() + "'"
                : (unit.definition().isPresent() ? "" : "?") + unit.symbol());
    }

    private static String dimension(Dimension dimension) {
        return dimension.isNone() ? "1" : Stream.of("L", "M", "T", "I", "Th", "N", "J")
                .filter(dimension.exponents()::containsKey).map(base -> base + "^" + dimension.exponent(base))
                .collect(Collectors.joining(" "));
    }
}
