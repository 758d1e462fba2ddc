package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.BadInputTest.refusal;
import static io.github.tsmlcheck.internal.input.InputFormsTest.gzip;
import static io.github.tsmlcheck.internal.input.InputFormsTest.read;
import static io.github.tsmlcheck.internal.input.InputFormsTest.utf8;
import static io.github.tsmlcheck.internal.input.InputFormsTest.validate;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.sf.saxon.tree.tiny.TinyTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputLimitTest {
    @Test
    void limitsTheUnpackedSize(@TempDir Path folder) throws IOException {
        byte[] plain = utf8(SampleSeries.valid(100));
        Validator exact = Validator.builder().maxBytes(plain.length).build();
        Validator smaller = Validator.builder().maxBytes(plain.length - 1).build();
        for (byte[] bytes : List.of(plain, gzip(plain))) {
            Path file = Files.write(folder.resolve("a.xml"), bytes);
            assertThat(exact.validate(file).verdict()).isEqualTo(Verdict.VALID);
            assertThat(exact.validate(new ByteArrayInputStream(bytes), "a").verdict()).isEqualTo(Verdict.VALID);
            refusal(smaller.validate(file), "input.too-large", "--max-size");
            refusal(smaller.validate(new ByteArrayInputStream(bytes), "a"), "input.too-large", "--max-size");
        }
    }

    @Test
    void checksTheDeepestDocumentThatItAdmits() {
        String series = SampleSeries.withoutZones(1).replace(SampleSeries.DECLARATION, "");
        IntFunction<Report> wrapped = n -> validate(utf8("<a>".repeat(n) + series + "</a>".repeat(n)));
        assertThat(wrapped.apply(252).counts()).containsOnlyKeys("time-zone.point");
        refusal(wrapped.apply(253), "input.too-deep", "256 deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "<b>|</b>", "<b c='|'/>", "<!--|-->", "<b><![CDATA[|]]></b>", "<?p q|?>", "<aList c='|'/>"})
    void limitsOneValue(String before, String after) throws IOException {
        IntFunction<String> document = n -> "<a>\n<z/>" + before + "x".repeat(n) + after + "</a>";
        assertThat(read(document.apply(10_000_000), false).getOutermostElement().children()).hasSize(2);
        assertThat(refusal(validate(utf8(document.apply(10_100_000))), "input.value-too-long", "10,000,000").line())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"<timePositionList>|</timePositionList>", "<values><![CDATA[|]]></values>"})
    void letsAListBeLonger(String before, String after) throws IOException {
        String list = "2024-03-01T00:00:00Z ".repeat(600_000);
        assertThat(read(before + list + after, false).getStringValue().length()).isEqualTo(list.length());
    }

    @Test
    void limitsNames() throws IOException {
        assertLimit(1_000, n -> "<" + "a".repeat(n) + "/>", "input.value-too-long");
        assertLimit(1_000, n -> "<a " + numbered(n, "b#='' ") + "/>", "input.too-many-names");
        assertLimit(20_000, n -> "<a>" + numbered(n - 1, "<b#/>") + "</a>", "input.too-many-names");
        assertLimit(2_000, n -> "<a>" + numbered(n, "<p#:b xmlns:p#='u'/>") + "</a>", "input.too-many-names");
    }

    @Test
    void limitsEntities() throws IOException {
        assertLimit(500, n -> "<!DOCTYPE a [" + numbered(n, "<!ENTITY e# ''>") + "]><a></a>", "input.entity-expansion");
        String nested = IntStream.range(1, 12).mapToObj(n -> "<!ENTITY e" + n + " '"
                + ("&e" + (n - 1) + ";").repeat(10) + "'>").collect(joining("", "<!DOCTYPE a [<!ENTITY e0 'x'>", "]>"));
        refusal(validate(utf8(nested + "<a>&e11;</a>")), "input.entity-expansion", "250,000 times");
        refusal(validate(utf8(nested + "<a b='&e11;'/>")), "input.entity-expansion", "250,000 times");
        assertThat(read(nested + "<a>&e5;</a>", false).getStringValue()).hasSize(100_000);
        String wide = "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(100_000) + "'>]><a>" + "&e;".repeat(200) + "</a>";
        refusal(validate(utf8(wide)), "input.entity-expansion", "10,000,000 characters");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sizesTheTreeJustAboveItsNeed(boolean keepsLayout, @TempDir Path folder) throws IOException {
        String document = SampleSeries.valid(20_000);
        int nodes = ((TinyTree) read(document, keepsLayout).getUnderlyingNode().getTreeInfo()).getNumberOfNodes();
        TreeSize ofFile = new TreeSize(keepsLayout);
        try (SeekableByteChannel file = Files.newByteChannel(Files.writeString(folder.resolve("a.xml"), document))) {
            ofFile.sample(file);
        }
        TreeSize ofStream = new TreeSize(keepsLayout);
        ofStream.sample(new ByteArrayInputStream(utf8(document)));
        assertThat(List.of(ofFile, ofStream)).allSatisfy(
                size -> assertThat(size.statistics(1).getAverageNodes()).isBetween(nodes, nodes * 6 / 5));
    }

    private static void assertLimit(int most, IntFunction<String> document, String id) throws IOException {
        assertThat(read(document.apply(most), false).getOutermostElement()).isNotNull();
        refusal(validate(utf8(document.apply(most + 1))), id, "which is the limit");
    }

    private static String numbered(int count, String template) {
        return IntStream.range(0, count).mapToObj(n -> template.replace("#", Integer.toString(n))).collect(joining());
    }
}
