package io.github.tsmlcheck.internal.rewrite.damage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.tsmlcheck.internal.rewrite.damage.PlainReader.Amount;
import io.github.tsmlcheck.validation.Revision;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Damages valid series at random. {@code -Ddamaged=20000} searches further. */
class DamagedSeriesTest {
    private static final int SERIES = Integer.getInteger("damaged", 500);

    @Test
    void anUndamagedSeriesIsValidAndIsConvertedRightly() throws Exception {
        Validator validator = Validator.create();
        for (int seed = 0; seed < 60; seed++) {
            RandomSeries series = new RandomSeries(random(seed));
            String source = text(series.document);

            assertThat(validator.validate(new ByteArrayInputStream(source.getBytes(UTF_8)), "").verdict()).as(source)
                    .isEqualTo(Verdict.VALID);
            assertThat(isConvertedRightly(series, source)).as(source).isTrue();
        }
    }

    @Test
    void aDamagedSeriesIsLeftWholeOrConvertedRightly() throws Exception {
        int converted = 0;
        for (int seed = 0; seed < SERIES; seed++) {
            RandomSeries series = new RandomSeries(random(seed));
            boolean harmless = damage(series, 1 + seed % 3 / 2);
            String source = text(series.document);

            if (isConvertedRightly(series, source)) {
                converted++;
            } else {
                assertThat(harmless).as("Left for a fault that touches no value or unit: %s", source).isFalse();
            }
        }
        assertThat(converted).isBetween(SERIES / 4, SERIES * 3 / 4);
    }

    @Test
    void fixKeepsEveryNumberOfADamagedSeries() throws Exception {
        for (int seed = 0; seed < SERIES / 2; seed++) {
            RandomSeries series = new RandomSeries(random(seed));
            damage(series, 2);
            String source = text(series.document);

            assertThat(numbers(revised(source, () -> Revision.fix(source.getBytes(UTF_8), "Z")).document())).as(source)
                    .containsExactlyInAnyOrderElementsOf(numbers(new ByteArrayInputStream(source.getBytes(UTF_8))));
        }
    }

    /** Says whether all of it was harmless. */
    private static boolean damage(RandomSeries series, int times) {
        boolean harmless = true;
        for (int i = 0; i < times; i++) {
            List<Element> elements = PlainReader.elements(series.document);
            Element element = series.pick(elements.subList(1, elements.size()));
            Damage damage = series.pick(List.of(Damage.values()));
            harmless &= damage.isHarmlessTo(element);
            damage.applyTo(element, series);
        }
        return harmless;
    }

    /** False if it is left whole. Anything else fails, and so does a result that only the verification stops. */
    private static boolean isConvertedRightly(RandomSeries series, String source) throws Exception {
        String unit = series.pick(series.units);
        Revision revision = revised(source, () -> Revision.convert(source.getBytes(UTF_8), unit));
        String result = new String(revision.document().readAllBytes(), UTF_8);
        if (!revision.notes().get(0).done()) {
            assertThat(result).isEqualTo(source);
            return false;
        }
        List<Amount> before = new PlainReader(series.document, series.document).amounts();
        List<Amount> after = new PlainReader(parse(revision.document()), series.document).amounts();
        String story = "To " + unit + ":\n" + source + "\n" + result + "\n" + revision.notes();
        assertThat(after).as(story).hasSameSizeAs(before);
        for (int n = 0; n < before.size(); n++) {
            Amount old = before.get(n);
            Amount amount = after.get(n);
            if (old.text().equals(RandomSeries.GAP)) {
                assertThat(amount.text()).as(story).isEqualTo(RandomSeries.GAP);
            } else if (!old.equals(amount) || !(old.isQualifier() || old.units().isEmpty())) {
                assertThat(old.units()).as(story).hasSize(1);
                assertThat(amount.units()).as(story).containsExactly(unit);
                assertThat(amount.inSi(unit)).as(story)
                        .isCloseTo(old.inSi(old.units().iterator().next()), withinPercentage(1e-6));
            }
        }
        return true;
    }

    private static Revision revised(String source, Callable<Revision> revision) {
        try {
            return revision.call();
        } catch (Exception e) {
            throw new AssertionError(e.getMessage() + "\n" + source, e);
        }
    }

    private static List<String> numbers(InputStream in) throws Exception {
        Document document = parse(in);
        return new PlainReader(document, document).amounts().stream().map(Amount::text).toList();
    }

    /** Neighbouring seeds start alike, unless they are spread. */
    private static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static Document parse(InputStream in) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(in);
    }

    private static String text(Document document) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TransformerFactory.newDefaultInstance().newTransformer()
                .transform(new DOMSource(document), new StreamResult(out));
        return out.toString(UTF_8);
    }
}
