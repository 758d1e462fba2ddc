package io.github.tsmlcheck.saxon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.tsmlcheck.unit.UnitException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.value.SequenceType;
import org.junit.jupiter.api.Test;

/** The XPath functions, mostly through the examples of the manual. */
class FunctionsTest {
    private static String manual() throws IOException {
        return Files.readString(Path.of("docs/xpath-functions.md"));
    }

    private static List<MatchResult> find(String regex) throws IOException {
        return Pattern.compile(regex).matcher(manual()).results().toList();
    }

    @Test
    void theExamplesHoldAndCoverEveryFunction() throws Exception {
        List<MatchResult> examples = find("`([^`]+)` → `([^`]+)`");
        for (MatchResult example : examples) {
            assertThat(XPath.evaluate(example.group(1))).as(example.group(1))
                    .isEqualTo(XPath.evaluate(example.group(2)));
        }
        for (ExtensionFunctionDefinition function : publicFunctions()) {
            assertThat(examples).as(function.getClass().getName())
                    .anyMatch(example -> example.group(1).startsWith(name(function) + '('));
        }
    }

    @Test
    void theErrorsHaveTheDocumentedCodes() throws Exception {
        List<MatchResult> errors = find("(?m)^\\| `([a-z-]+)` \\| [^|]+ \\| `((ucum|unit):[^`]+)` \\|$");
        assertThat(errors).hasSameSizeAs(UnitException.Kind.values());
        for (MatchResult error : errors) {
            assertThatExceptionOfType(SaxonApiException.class).isThrownBy(() -> XPath.evaluate(error.group(2)))
                    .extracting(e -> e.getErrorCode().getClarkName())
                    .isEqualTo("{urn:tsmlcheck:" + error.group(3) + '}' + error.group(1));
        }
    }

    @Test
    void theStylesheetOfTheManualRuns() throws Exception {
        List<MatchResult> blocks = find("(?s)```xml\n(.*?)```");
        Processor processor = new Processor(false);
        new FunctionInitializer().initialize(processor.getUnderlyingConfiguration());
        StringWriter result = new StringWriter();
        processor.newXsltCompiler().compile(new StreamSource(new StringReader(blocks.get(0).group(1)))).load30()
                .transform(new StreamSource(new StringReader(blocks.get(1).group(1))), processor.newSerializer(result));
        assertThat(result.toString()).endsWith(blocks.get(2).group(1).strip());
    }

    @Test
    void everyFunctionTakesTheEmptySequence() throws Exception {
        for (ExtensionFunctionDefinition function : publicFunctions()) {
            String call = name(function) + '('
                    + String.join(",", Collections.nCopies(function.getArgumentTypes().length, "()")) + ')';
            boolean test = function.getResultType(null).equals(SequenceType.SINGLE_BOOLEAN);
            assertThat(XPath.evaluate(call)).as(call).isEqualTo(test ? List.of("false") : List.of());
        }
        assertThat(XPath.evaluate("ucum:convert(1, (), 'm'), ucum:convert((), 'm', 's'), ucum:power('m', ())"))
                .isEmpty();
    }

    @Test
    void aConversionKeepsTheKindOfNumber() throws Exception {
        assertThat(XPath.evaluate("""
                ucum:convert(1, 'km', 'm') instance of xs:decimal, ucum:convert(0.1, 'm', 'cm') instance of xs:decimal,
                ucum:convert(1e0, 'km', 'm') instance of xs:double,
                ucum:convert(xs:float(1), 'km', 'm') instance of xs:double,
                ucum:convert(xs:untypedAtomic('1'), 'km', 'm') instance of xs:double,
                ucum:convert-difference(0.5, 'Cel', '[degF]') instance of xs:decimal,
                string(ucum:convert(xs:double('NaN'), 'Cel', 'K')) = 'NaN',
                ucum:convert(123456789012345678901234567890, 'km', 'm') = 123456789012345678901234567890000"""))
                .hasSize(8).containsOnly("true");
    }

    @Test
    void theCacheAnswersRepeatsAndStaysBounded() {
        AtomicInteger calls = new AtomicInteger();
        BoundedCache<Integer, Integer> cache = new BoundedCache<>(key -> {
            calls.incrementAndGet();
            return key;
        });
        assertThat(List.of(cache.get(7), cache.get(7))).containsExactly(7, 7);
        assertThat(calls).hasValue(1);
        assertThat(IntStream.range(0, 100_000).parallel().allMatch(key -> cache.get(key) == key)).isTrue();
        assertThat(cache.size()).isLessThan(2 * BoundedCache.CAPACITY);
    }

    /** The others stand in for the rules' internal functions. */
    private static List<ExtensionFunctionDefinition> publicFunctions() {
        return FunctionInitializer.functions().stream().filter(function -> !name(function).startsWith("f:")).toList();
    }

    private static String name(ExtensionFunctionDefinition function) {
        return function.getFunctionQName().getDisplayName();
    }
}
