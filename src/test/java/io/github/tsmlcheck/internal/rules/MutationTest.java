package io.github.tsmlcheck.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Whatever is dropped, repeated, emptied, moved or garbled, the checks run to their end. -Dmutants=N tries more. */
class MutationTest {
    private static final int MUTANTS_PER_DOCUMENT = Integer.getInteger("mutants", 12);
    private static final Validator VALIDATOR = Validator.create();
    private static final String SLIPS = "09:.+-TZ /#%";
    private static final List<String> GARBLE = List.of("", " ", "#", "#%", "#xpointer(", "#id1", "id1", "-", "-0", "-1",
            "NaN", "-INF", "-1e999", "true", "P", "P0M", "P1M", "-P1Y", "P2147483647Y", "PT99999999999999999999S",
            "2024-02-30T00:00:00Z", "2147483647-12-31T24:00:00-14:00", "-2147483647-01-01T00:00:00Z", "0000-01-01",
            "2024-03-01T00:00:00+01:", "09:00:00-03:", "2024-03-01+01:",
            "99999999999999999999-01-01T00:00:00Z", "2024-03-01T00:00:00.99999999999999999999999Z", "(", "[a-", "{}",
            "m999999999", "10*400", "0", "0.m", "B", "dB[V]", "[pH]", "Cel", "[iU]", "\uD83C\uDF0A", "a b\tc\n",
            "urn:ogc:def:", "http://www.opengis.net/", "www.", "'\"", "x".repeat(5000), "(".repeat(500));

    @ParameterizedTest
    @MethodSource("io.github.tsmlcheck.testing.TestDocument#all")
    void noMutantStopsTheChecks(TestDocument original) throws Exception {
        Random random = new Random(original.file().getFileName().toString().hashCode() + original.standard().length());
        for (int n = 0; n < MUTANTS_PER_DOCUMENT; n++) {
            Document document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder()
                    .parse(original.open());
            for (int changes = 1 + random.nextInt(8); changes > 0; changes--) {
                mutate(document, random);
            }
            ByteArrayOutputStream mutant = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance().newTransformer()
                    .transform(new DOMSource(document), new StreamResult(mutant));

            assertThat(VALIDATOR.validate(new ByteArrayInputStream(mutant.toByteArray()), "mutant.xml").findings())
                    .filteredOn(finding -> List.of("input", "well-formed").contains(finding.rule()))
                    .as(() -> mutant.toString(StandardCharsets.UTF_8)).isEmpty();
        }
    }

    private static void mutate(Document document, Random random) {
        NodeList elements = document.getElementsByTagName("*");
        Element element = (Element) elements.item(random.nextInt(elements.getLength()));
        Element other = (Element) elements.item(random.nextInt(elements.getLength()));
        String garble = GARBLE.get(random.nextInt(GARBLE.size()));
        boolean inner = element != document.getDocumentElement();
        switch (random.nextInt(inner ? 10 : 3)) {
            case 0, 1 -> mutateAttribute(element, random, garble);
            case 2 -> other.appendChild(element.cloneNode(true));
            case 3 -> element.getParentNode().removeChild(element);
            case 4 -> element.getParentNode().insertBefore(element.cloneNode(true), element);
            case 5 -> element.setTextContent("");
            case 6, 7 -> leafOf(element).setTextContent(slip(leafOf(element).getTextContent(), random));
            default -> leafOf(element).setTextContent(garble);
        }
    }

    private static void mutateAttribute(Element element, Random random, String garble) {
        int count = element.getAttributes().getLength();
        Attr attribute = count == 0 ? null : (Attr) element.getAttributes().item(random.nextInt(count));
        if (attribute == null || attribute.getName().startsWith("xmlns")) {
            element.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", garble);
        } else if (random.nextInt(4) == 0) {
            element.removeAttributeNode(attribute);
        } else {
            attribute.setValue(random.nextBoolean() ? garble : slip(attribute.getValue(), random));
        }
    }

    /** Nearly the right value: cut short, or with one character changed. */
    private static String slip(String text, Random random) {
        int[] characters = text.codePoints().toArray();
        if (characters.length == 0) {
            return text;
        }
        int at = random.nextInt(characters.length);
        if (random.nextBoolean()) {
            return new String(characters, 0, at);
        }
        characters[at] = SLIPS.charAt(random.nextInt(SLIPS.length()));
        return new String(characters, 0, characters.length);
    }

    private static Element leafOf(Element element) {
        NodeList descendants = element.getElementsByTagName("*");
        return descendants.getLength() == 0 ? element : (Element) descendants.item(descendants.getLength() - 1);
    }
}
