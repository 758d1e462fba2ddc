package io.github.tsmlcheck.internal.rewrite;

import static io.github.tsmlcheck.testing.RepairSamples.at;
import static io.github.tsmlcheck.testing.RepairSamples.parameter;
import static io.github.tsmlcheck.testing.RepairSamples.point;
import static io.github.tsmlcheck.testing.RepairSamples.pointMetadata;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.uncertainty;
import static io.github.tsmlcheck.testing.RepairSamples.uom;
import static io.github.tsmlcheck.testing.RepairSamples.value;
import static io.github.tsmlcheck.testing.RepairSamples.withMetadata;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.check.LongSeries;
import io.github.tsmlcheck.internal.check.Readings;
import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.input.fold.Folding;
import io.github.tsmlcheck.internal.input.fold.Trace;
import io.github.tsmlcheck.internal.schema.BundledNamespaces;
import io.github.tsmlcheck.testing.Series;
import io.github.tsmlcheck.testing.SharedData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XsltCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan for a folded tree gives the bytes and the account of one for the whole. {@code -Dfolds=500} goes further. */
class FoldedRewriteTest {
    private static final int SEEDS = Integer.getInteger("folds", 12);
    private static final Assumed NOTHING = assuming("");
    private static final Assumed MUCH = assuming("+10:00", "-9999", "nil");

    @Test
    void agreesOnSeriesWithFaultsAtRandomPlaces() throws IOException {
        int folded = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String document = new LongSeries(seed).points();
            folded += fix(document, List.of(NOTHING, MUCH, assuming("Europe/Rome")).get(seed % 3)) ? 1 : 0;
            convert(document, document.contains("code='m'") ? "[ft_i]" : "[degF]", assuming("", "none"));
        }
        assertThat(folded).isGreaterThan(SEEDS / 2);
    }

    @Test
    void agreesOnEachKindOfPoint() throws IOException {
        for (String document : LongSeries.ofEachKind()) {
            fix(document.replace("Z<", "<"), MUCH);
            convert(document, "[ft_i]", NOTHING);
        }
    }

    @Test
    void agreesOnRealDocuments() throws IOException {
        int folded = 0;
        for (Path file : SharedData.documents("real")) {
            byte[] document = Files.readAllBytes(file);
            if (new String(document, ISO_8859_1).split("point>", -1).length > 100) {
                folded += agree(document, Rewritten.fixing(MUCH), MUCH) ? 1 : 0;
                Assumed feet = new Assumed("", "", Map.of("ft3/s", "[ft_i]3/s"), List.of(), Map.of(), Map.of());
                agree(document, Rewritten.converting("L/s", feet), feet);
            }
        }
        assertThat(folded).isPositive();
    }

    @Test
    void mendsEveryLayoutOfTime() throws IOException {
        Readings readings = new Readings(new Random(0));
        for (int layout = 0; layout < Readings.layouts(); layout++) {
            int chosen = layout;
            fix(series(uom("m"), repeat(80, n -> at(readings.anyTime(chosen)))), MUCH);
        }
    }

    @ParameterizedTest
    @CsvSource({"Europe/Rome, 2023-03-01", "Australia/Lord_Howe, 2023-09-20", "Pacific/Apia, 2011-09-01",
        "Europe/Amsterdam, 1936-09-01", "America/New_York, 1900-09-01"})
    void followsTheClocksOfARegion(String region, String day) throws IOException {
        LocalDateTime start = LocalDateTime.parse(day + "T02:30");
        assertThat(fix(series(uom("m"), repeat(900, n -> at(start.plusHours(8L * n).toString()))), assuming(region)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"m3/s, [ft_i]3/s", "[ft_i], m", "m, mm", "ng, Mg", "Cel, [degF]", "[degF], Cel", "Cel, K", "deg, rad",
        "mol/L, [pH]"})
    void writesEachNumberAsTheStylesheetDoes(String from, String to) throws IOException {
        Random random = new Random(from.hashCode());
        String points = repeat(50 * SEEDS, n -> {
            long digits = random.nextLong() >> random.nextInt(n % 10 == 0 ? 1 : 33, 64);
            BigDecimal number = BigDecimal.valueOf(from.equals("mol/L") ? Math.abs(digits) + 1 : digits,
                    random.nextInt(-1, 10));
            String plain = number.toPlainString();
            return value(n % 50 == 0 ? number.toString() : n % 7 == 0 ? plain.replaceFirst("^0\\.", "+.") : plain);
        });
        assertThat(convert(series(uom(from), points), to, assuming("", "none"))).isTrue();
    }

    @Test
    void keepsEveryNumberThatLooksLikeAGap() throws IOException, SaxonApiException {
        XsltCompiler compiler = Saxon.PROCESSOR.newXsltCompiler();
        XdmValue odd = compiler.compile(new StreamSource(new StringReader("""
                <stylesheet version='3.0' xmlns='http://www.w3.org/1999/XSL/Transform' xmlns:r='urn:tsmlcheck:repair'
                    xmlns:math='http://www.w3.org/2005/xpath-functions/math'>
                <import href='target/classes/io/github/tsmlcheck/rules/tsmlcheck.xsl'/>
                <include href='xslt/repair/common/folding.xsl'/><include href='xslt/repair/common/gaps.xsl'/>
                <template name='odd'><sequence select="distinct-values(((1 to 70000) ! number(),
                    for $n in 1 to 64 return (-2 to 1) ! (math:pow(2, $n) + .),
                    for $first in 1 to 9, $next in 0 to 9, $length in 1 to 11, $point in 0 to 4
                    return number($first || string-join((1 to $length) ! $next) || 'e-' || $point))
                    ! (., -.)[r:looks-like-gap(.)] ! string())"/></template></stylesheet>"""),
                Path.of("odd.xsl").toUri().toString())).load30().callTemplate(new QName("odd"));
        List<String> numbers = odd.stream().map(XdmItem::getStringValue).toList();
        String document = series(uom("m"), repeat(50, n -> value(n % 2 == 0 ? "1" : "-1.5") + value("-200")
                + value("-230") + value("-300") + value("-500")) + repeat(numbers.size(), n -> value(numbers.get(n))));
        Folding folding = new Folding(1, BundledNamespaces.standards(), any -> true, true,
                new RepairDistinctions(List.of(), ""));

        Trace trace = Trace.all(new DocumentReader(1 << 20).read(new ByteArrayInputStream(document.getBytes(UTF_8)),
                folding).getUnderlyingNode()).get(0);

        assertThat(trace.hasFolded(-500)).isTrue();
        assertThat(numbers).hasSizeGreaterThan(100).noneMatch(number -> trace.hasFolded(Double.parseDouble(number)));
    }

    @Test
    void agreesOnWhatLooksLikeAGapAndOnWhatIsDeclaredOne() throws IOException {
        for (String marker : List.of("-9999", "999.9", "-888", "65535", "0", "7.25", "-9.999999E8")) {
            for (String near : List.of("1", Double.toString(Double.parseDouble(marker) * 0.6))) {
                String plain = series(uom("m"), repeat(120, n -> value(n % 25 == 24 && n > 40 ? marker
                        : n == 90 ? near : n % 2 == 0 ? "2." + n : "-2." + n)));
                String declared = withMetadata(parameter("noDataValue", "-1234 " + marker), plain);
                for (String document : near.equals("1") ? List.of(plain, declared) : List.of(plain)) {
                    assertThat(fix(document, NOTHING) && convert(document, "mm", NOTHING)).as(marker).isTrue();
                }
                assertThat(fix(plain, assuming("", marker)) && convert(plain, "mm", assuming("", marker))).isTrue();
            }
        }
    }

    @Test
    void keepsTheWayThatEachPointIsWritten() throws IOException {
        List<String> ways = List.of("<time>$T</time><value>$V</value>", "<time>$T</time ><value>$V</value>",
                "\r\n  <time>$T</time>\r\n  <value> $V\t</value>", "<time>$T</time><value>  $V</value>",
                "<time><![CDATA[$T]]></time><value><![CDATA[$V]]></value><!-- é $V -->",
                "<value uom='m'>$V</value><time>$T</time>", "<value uom = \"m\">$V</value><time>$T</time>",
                "<time>$T</time><value>$V</value>"
                        + pointMetadata("<comment>At $T</comment>" + uncertainty("cm", "2")));
        String document = series(uom("m"), repeat(400, n -> point(ways.get(n * n / 7 % ways.size())
                .replace("$T", Series.time(n).replace("T", " ").replace("Z", "")).replace("$V", n + ".5"))
                + (n % 9 == 0 ? "<!-- <point> -->" : "")));
        String late = document.replaceFirst("(?s)(<defaultPointMetadata>.*?\n)(.*)(</TimeseriesTVP>)", "$2$1$3");

        for (byte[] bytes : List.of(("\uFEFF" + document).getBytes(UTF_8), late.getBytes(UTF_8),
                ("<?xml version='1.0' encoding='ISO-8859-1'?>" + document).getBytes(ISO_8859_1))) {
            assertThat(agree(bytes, Rewritten.fixing(MUCH), MUCH)).isTrue();
            assertThat(agree(bytes, Rewritten.converting("[ft_i]", NOTHING), NOTHING)).isTrue();
        }
    }

    @Test
    void takesEveryPointWhereAFoldWouldDiffer() throws IOException {
        String document = series(uom("m"), repeat(200, n -> value(n + 1 + ".5")));
        for (byte[] bytes : List.of(document.getBytes(UTF_16), document.replace("150.5", "150&#46;5").getBytes(UTF_8),
                ("<!DOCTYPE a [<!ENTITY e '1'>]>" + document).getBytes(UTF_8))) {
            assertThat(agree(bytes, Rewritten.converting("mm", NOTHING), NOTHING)).isFalse();
        }
        assertThat(convert(document, "mm", assuming("", "100500"))).isFalse();
        assertThat(convert(document, "mm", assuming("", "100500", "200500"))).isFalse();
        assertThat(convert(document.replace("150.5", "1e-200"), "mm", NOTHING)).isFalse();
        assertThat(convert(document.replace("</value>", "</value>" + pointMetadata("<nilReason xl:href='a:b'/>")), "mm",
                NOTHING)).isFalse();
        assertThat(fix(document.replace("1999/xlink", "1999/xlink/").replace("</value>",
                "</value>" + pointMetadata("<source xl:href='a:b'/>")), NOTHING)).isFalse();
    }

    private static Assumed assuming(String zone, String... gaps) {
        return new Assumed(zone, zone.isEmpty() ? "" : "09:00:00", Map.of(), List.of(gaps), Map.of(), Map.of());
    }

    private static boolean fix(String document, Assumed assumed) throws IOException {
        return agree(document.getBytes(UTF_8), Rewritten.fixing(assumed), assumed);
    }

    private static boolean convert(String document, String unit, Assumed assumed) throws IOException {
        return agree(document.getBytes(UTF_8), Rewritten.converting(unit, assumed), assumed);
    }

    /** Says whether the document was folded. */
    private static boolean agree(byte[] document, Draft.Planner planner, Assumed assumed) throws IOException {
        Draft folded = Draft.of(document, planner, assumed);
        Draft whole = Draft.whole(document, planner);

        assertThat(folded.notes()).isEqualTo(whole.notes());
        assertThat(folded.hints()).isEqualTo(whole.hints());
        assertThat(folded.changed()).isEqualTo(whole.changed());
        List<String> lines = lines(folded);
        List<String> expected = lines(whole);
        assertThat(lines.size()).isEqualTo(expected.size());
        for (int n = 0; n < lines.size(); n++) {
            assertThat(lines.get(n)).isEqualTo(expected.get(n));
        }
        return folded.wasFolded();
    }

    private static List<String> lines(Draft draft) throws IOException {
        return List.of(new String(draft.document().reopen().readAllBytes(), ISO_8859_1).split("\n", -1));
    }

    private static String repeat(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }
}
