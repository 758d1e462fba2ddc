package io.github.tsmlcheck.unit.ucum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** All 573 cases of UcumFunctionalTests.xml. */
class UcumFunctionalSuiteTest {
    private static Document suite;

    @BeforeAll
    static void read() throws Exception {
        suite = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(UcumFunctionalSuiteTest.class.getResourceAsStream("/UcumFunctionalTests.xml"));
    }

    @TestFactory
    Stream<DynamicTest> validation() {
        return cases("validation", 529, test -> assertThat(Ucum.isValid(test.getAttribute("unit")))
                .as(test.getAttribute("unit")).isEqualTo(Boolean.parseBoolean(test.getAttribute("valid"))));
    }

    @TestFactory
    Stream<DynamicTest> displayNames() {
        return cases("displayNameGeneration", 9, test -> assertThat(Ucum.formalName(test.getAttribute("unit")))
                .isEqualTo(test.getAttribute("display")));
    }

    @TestFactory
    Stream<DynamicTest> conversion() {
        return cases("conversion", 30, test -> assertAgrees(Ucum.convert(new BigDecimal(test.getAttribute("value")),
                test.getAttribute("srcUnit"), test.getAttribute("dstUnit")), test.getAttribute("outcome")));
    }

    @TestFactory
    Stream<DynamicTest> multiplication() {
        return cases("multiplication", 2, test -> assertResult(test, Quantity::multiply));
    }

    @TestFactory
    Stream<DynamicTest> division() {
        return cases("division", 3, test -> assertResult(test, Quantity::divide));
    }

    private static void assertResult(Element test, BinaryOperator<Quantity> operation) {
        Quantity result = operation.apply(
                Quantity.of(new BigDecimal(test.getAttribute("v1")), test.getAttribute("u1")),
                Quantity.of(new BigDecimal(test.getAttribute("v2")), test.getAttribute("u2")));
        String unit = test.getAttribute("uRes");
        assertAgrees(result.to(unit.isEmpty() ? "1" : unit).value(), test.getAttribute("vRes"));
    }

    private static void assertAgrees(BigDecimal actual, String expected) {
        BigDecimal number = new BigDecimal(expected);
        assertThat(actual.round(new MathContext(number.precision()))).isEqualByComparingTo(number);
    }

    private static Stream<DynamicTest> cases(String section, int count, Consumer<Element> check) {
        NodeList cases = ((Element) suite.getElementsByTagName(section).item(0)).getElementsByTagName("case");
        assertThat(cases.getLength()).isEqualTo(count);
        return IntStream.range(0, count).mapToObj(i -> (Element) cases.item(i))
                .map(test -> dynamicTest(test.getAttribute("id"), () -> check.accept(test)));
    }
}
