package io.github.tsmlcheck.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.benchmark.SeriesDocuments;
import io.github.tsmlcheck.benchmark.SeriesDocuments.Shape;
import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Folds;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.input.fold.Folding;
import io.github.tsmlcheck.internal.report.Detail;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rules.RuleRun;
import io.github.tsmlcheck.internal.schema.BundledNamespaces;
import io.github.tsmlcheck.testing.Series;
import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.testing.TestDocument;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.tree.tiny.TinyTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A folded document gives the report of the whole one. If a new rule fails this test, it tells apart points that the
 * reader takes for alike: teach the package {@code internal.input.fold} the difference, or put the rule in a phase
 * that reads the whole tree. {@code -Dfolds=2000} searches further.
 */
class FoldingTest {
    private static final int SEEDS = Integer.getInteger("folds", 40);
    private static final int FIRST_SEED = Integer.getInteger("firstFold", 0);
    private static final Folding FOLDING = new Folding(2, BundledNamespaces.standards(), namespace -> true, false);

    @Test
    void agreesOnTheTestDocumentsAndOnLongerOnesLikeThem() throws IOException {
        int seed = FIRST_SEED;
        int folded = 0;
        for (TestDocument document : TestDocument.all()) {
            Phase phase = Stream.of(Phase.values()).filter(one -> one.toString().equals(document.phase()))
                    .findFirst().orElseThrow();
            assertAgreement(document.toString(), document.content(), new CheckOptions().phase(phase).maxPerRule(1));
            byte[] longer = new LongSeries(seed++).stretch(new String(document.content(), UTF_8)).getBytes(UTF_8);
            if (folds(longer)) {
                assertAgreement(document + ", stretched", longer, new CheckOptions().phase(phase).maxPerRule(2));
                folded++;
            }
        }
        assertThat(folded).isGreaterThan(TestDocument.all().size() / 3);
    }

    @Test
    void agreesOnOfficialAndRealDocuments() throws IOException {
        int folded = 0;
        for (Path file : SharedData.documents("")) {
            byte[] document = Files.readAllBytes(file);
            assertAgreement(file.toString(), document, new CheckOptions().maxPerRule(1));
            folded += folds(document) ? 1 : 0;
        }
        assertThat(folded).isGreaterThan(5);
    }

    @Test
    void agreesOnLongSeriesWithFaultsAtRandomPlaces() {
        Set<String> beyondTheCap = new TreeSet<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            int cap = List.of(1, 2, 5, 100).get(seed % 4);
            CheckOptions options = new CheckOptions().maxPerRule(cap);
            assertAgreement("lists " + seed, new LongSeries(seed).lists().getBytes(UTF_8), options);
            assertAgreement("points " + seed, new LongSeries(seed).points().getBytes(UTF_8), options).counts()
                    .forEach((id, count) -> beyondTheCap.add(count > cap + 40 ? id : ""));
        }
        assertThat(beyondTheCap).contains("time-increasing.earlier", "time-increasing.repeated", "time-zone.point",
                "iso8601-time.malformed", "unit-consistency.below-absolute-zero", "schema.value");
    }

    @Test
    void agreesOnEachKindOfPointAndOnStrayDefaults() {
        Set<String> folded = new TreeSet<>();
        Stream.of(LongSeries.ofEachKind(), LongSeries.withStrayDefaults()).flatMap(List::stream).forEach(document ->
                assertAgreement(document.substring(document.length() - 300), document.getBytes(UTF_8),
                        new CheckOptions().maxPerRule(2)).counts()
                        .forEach((id, count) -> folded.add(count > 50 ? id : "")));
        assertThat(folded).contains("null-value.empty", "null-point-reason.missing", "null-value.marked-gap");
    }

    @Test
    void agreesOnEveryLayoutOfTimeAndEveryNumberThatTheRulesMention() {
        List<String> documents = probes();
        for (int n = 0; n < documents.size(); n++) {
            assertAgreement("probe " + n, documents.get(n).getBytes(UTF_8), new CheckOptions().maxPerRule(1));
        }
    }

    @Test
    void agreesOnAGapValueThatIsDeclaredBeforeOrAfterTheValues(@TempDir Path folder) throws IOException {
        for (String marker : List.of("-9999", "0", "7.25", "7.250E0", "-500", "1e30", "NaN", "123456")) {
            for (String document : LongSeries.withDeclaredGap(marker)) {
                Path file = Files.writeString(folder.resolve("gap.xml"), document);
                CheckOptions options = new CheckOptions().maxPerRule(2).detail(Detail.SOURCE_LINES_AND_PLOTS);

                DocumentReport folded = options.build().check(file);

                assertSame(marker, folded, check(document.getBytes(UTF_8), options, RuleRun.RULES.join(), false));
                assertThat(folded.counts().keySet()).as(marker).anyMatch(id -> id.startsWith("null-value.marked-"));
            }
        }
    }

    @Test
    void readsAgainWhatTellsPointsApartTooLate(@TempDir Path folder) throws IOException {
        String series = LongSeries.of(IntStream.range(0, 400).mapToObj(Series::time).toList(),
                IntStream.range(0, 400).mapToObj(n -> "-" + n % 7 + ".5").toList(), "m").get(0);
        String link = "<ex:see xlink:href='#element(series/390)'/>";
        Checker checker = new CheckOptions().build();

        for (String late : List.of(LongSeries.withDeclaredGap("7.25").get(2),
                series.replace("</om:result>", link + "</om:result>"),
                series.replaceFirst("(?s)(<wml2:defaultPointMetadata>.*?)'m'(.*?\n)(.*)(</wml2:MeasurementTimeseries>)",
                        "$3$1'100.Cel'$2$4"))) {
            byte[] bytes = late.getBytes(UTF_8);
            DocumentReport whole = check(bytes, new CheckOptions(), RuleRun.RULES.join(), false);
            assertSame("a stream", checker.check(new ByteArrayInputStream(bytes), "-"), whole);
            assertSame("a source", checker.checkFrom(() -> new ByteArrayInputStream(bytes), "-"), whole);
            assertSame("a file", checker.check(Files.write(folder.resolve("late.xml"), bytes)), whole);
        }
        for (String timely : List.of(LongSeries.withDeclaredGap("7.25").get(0),
                LongSeries.withDeclaredGap("-9999").get(2), series.replace("<om:result>", "<om:result>" + link))) {
            assertAgreement("a stream", timely.getBytes(UTF_8), new CheckOptions());
        }
        String padding = ("<!---->" + " ".repeat(1 << 16)).repeat(1 << 10);
        byte[] overlong = (LongSeries.withDeclaredGap("7.25").get(2) + padding).getBytes(UTF_8);
        assertThat(checker.check(new ByteArrayInputStream(overlong), "-").counts()).containsOnlyKeys("input.read-once");
    }

    @Test
    void listsEveryFindingAndShowsEveryPointToOwnRules(@TempDir Path folder) throws IOException {
        Path rules = Files.writeString(folder.resolve("own.sch"), """
                <schema xmlns='http://purl.oclc.org/dsdl/schematron' queryBinding='xslt3'><pattern>
                <rule context='*:time'><assert id='midnight' test='not(contains(., "T00:00"))'>x</assert></rule>
                </pattern></schema>""");
        byte[] document = Series.waterml(960, n -> Series.point(Series.time(n).replace("Z", "")));
        Path file = Files.write(folder.resolve("series.xml"), document);

        for (int cap : new int[] {0, 20}) {
            Checker checker = new CheckOptions().maxPerRule(cap).rules(rules).build();
            for (DocumentReport report : List.of(checker.check(file),
                    checker.check(new ByteArrayInputStream(document), "-"))) {
                assertThat(report.counts().values()).containsExactlyInAnyOrder(960L, 10L);
                assertThat(report.findings()).hasSize(cap == 0 ? 970 : 30)
                        .anyMatch(finding -> finding.line() == 866 && finding.path().contains("point[865]"));
            }
        }
    }

    @Test
    void keepsLessOfALongSeriesThanANodeForEachPoint(@TempDir Path folder) throws IOException {
        for (Shape shape : EnumSet.complementOf(EnumSet.of(Shape.ALL_DIFFERENT, Shape.MANY_SERIES))) {
            Path file = SeriesDocuments.write(folder.resolve("series.xml"), shape, 20_000);
            TinyTree tree =
                    (TinyTree) new DocumentReader(1 << 30).read(file, FOLDING).getUnderlyingNode().getTreeInfo();

            assertThat(tree.getNumberOfNodes() + tree.getCharacterBuffer().length()).as(shape.name())
                    .isLessThan(20_000);
        }
    }

    @Test
    void failsOnRulesThatTellLikePointsApart() throws IOException, SaxonApiException {
        Map<String, String> faultByRule = Map.of(
                "flood", "self::*:value[number() gt 1234.5]",
                "answer", "self::*:value[number() eq 42]",
                "precision", "self::*:value[string-length(substring-after(., '.')) gt 4]",
                "spike", "self::*:value[abs(number() - number(../../preceding-sibling::*[1]/*/*:value)) gt 50]",
                "midnight", "self::*:time[contains(., 'T00:')]",
                "future", "self::*:time[f:instant(.) gt xs:dateTime('2100-01-01T00:00:00Z')]",
                "gap", "self::*:time[f:instant(.) - f:instant(../../preceding-sibling::*[1]/*/*:time)"
                        + " gt xs:dayTimeDuration('P1D')]",
                "too-many", "self::*:MeasurementTimeseries[count(*:point) gt 1000]",
                "entry", "self::*:QuantityList[f:entries(.) = '42']");
        // Each counts its findings, and writes nothing that is read.
        String tests = faultByRule.entrySet().stream().map(rule -> """
                <xsl:comment select="//*[%s] ! $f:admit('new.%s', 'warning', .)"/>
                """.formatted(rule.getValue(), rule.getKey())).collect(Collectors.joining());
        XsltExecutable rules = Saxon.PROCESSOR.newXsltCompiler().compile(new StreamSource(new StringReader(
                Files.readString(Readings.RULES).replace("<svrl:active-pattern", tests + "<svrl:active-pattern")),
                Readings.RULES.toUri().toString()));

        Set<String> caught = new TreeSet<>();
        for (String document : numberProbes("m")) {
            List<Map<String, Long>> counts = Stream.of(true, false).map(mayFold -> check(document.getBytes(UTF_8),
                    new CheckOptions().maxPerRule(1).schema(false), rules, mayFold).counts()).toList();
            counts.get(1).forEach((id, count) -> caught.add(count.equals(counts.get(0).get(id)) ? "" : id));
        }
        caught.remove("");
        assertThat(caught).isEqualTo(
                faultByRule.keySet().stream().map(rule -> "new." + rule).collect(Collectors.toSet()));
    }

    private static List<String> probes() {
        List<String> documents = new ArrayList<>();
        Stream.of("m", "Cel", "[degF]").forEach(unit -> documents.addAll(numberProbes(unit)));
        Readings readings = new Readings(new Random(FIRST_SEED));
        for (int layout = 0; layout < Readings.layouts(); layout++) {
            int chosen = layout;
            documents.addAll(LongSeries.of(Stream.generate(() -> readings.anyTime(chosen)).limit(300).toList(),
                    Collections.nCopies(300, "1"), "m"));
        }
        return documents;
    }

    /** After a plain start come the rules' own numbers, all small whole ones and some of every size, over centuries. */
    private static List<String> numberProbes(String unit) {
        Random random = new Random(FIRST_SEED);
        List<String> values = new ArrayList<>(Collections.nCopies(200, "1.5"));
        values.addAll(Readings.aroundMentionedNumbers());
        IntStream.rangeClosed(-300, 300).forEach(number -> values.add(Integer.toString(number)));
        random.doubles(300, -12, 12)
                .forEach(power -> values.add(Double.toString(Math.pow(10, power) * (random.nextInt(2) * 2 - 1))));
        int[] quarters = {0};
        return LongSeries.of(IntStream.range(0, values.size())
                .mapToObj(n -> Series.time(quarters[0] += n < 200 ? 1 : 1 << random.nextInt(16))).toList(),
                values, unit);
    }

    private static DocumentReport assertAgreement(String name, byte[] document, CheckOptions options) {
        options.detail(Detail.SOURCE_LINES_AND_PLOTS);
        DocumentReport folded = check(document, options, RuleRun.RULES.join(), true);
        DocumentReport whole = check(document, options, RuleRun.RULES.join(), false);
        assertSame(name, folded, whole);
        return folded;
    }

    private static void assertSame(String name, DocumentReport folded, DocumentReport whole) {
        assertThat(whole.illustrations().failure()).as(name).isEmpty();
        assertThat(whole.counts()).as(name).doesNotContainKey("input.rules-failed");
        assertThat(folded.counts()).as(name).isEqualTo(whole.counts());
        List<String> found = lines(folded);
        List<String> expected = lines(whole);
        for (int n = 0; n < Math.min(found.size(), expected.size()); n++) {
            assertThat(found.get(n)).as(name).isEqualTo(expected.get(n));
        }
        assertThat(found.size()).as(name).isEqualTo(expected.size());
    }

    private static List<String> lines(DocumentReport report) {
        return Stream.of(List.of(report.verdict(), report.coverage(), report.checksMade()), report.findings(),
                        report.outcome().totals(), List.of(report.outcome().namespaceByPrefix()),
                        List.of(report.illustrations().failure()), report.illustrations().plots())
                .flatMap(List::stream).flatMap(part -> part.toString().lines()).toList();
    }

    private static DocumentReport check(byte[] document, CheckOptions options, XsltExecutable rules, boolean mayFold) {
        return new Checker(options, CompletableFuture.completedFuture(rules), mayFold)
                .check(new ByteArrayInputStream(document), "series.xml");
    }

    private static boolean folds(byte[] document) {
        try {
            return Folds.isFolded(new DocumentReader(document.length + 1L).read(new ByteArrayInputStream(document),
                    FOLDING).getUnderlyingNode());
        } catch (IOException notXml) {
            return false;
        }
    }
}
