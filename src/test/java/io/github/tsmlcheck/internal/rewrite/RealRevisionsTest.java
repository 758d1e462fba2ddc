package io.github.tsmlcheck.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Revision;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fix and convert on documents from real services, and on OGC's own examples. */
class RealRevisionsTest {
    private static final Validator VALIDATOR = Validator.builder().maxPerRule(0).build();
    private static final String VALUES = "(//*:MeasurementTVP/*:value | //*:QuantityList) ! tokenize(.)";
    private static final String TIME_NOTE = ".*\\[(time-zone|iso8601-time)\\..*";

    @Test
    void fixAddsNoFindingChangesNoValueAndIsDoneAfterOneRun() throws IOException {
        long changed = 0;
        for (Path file : documents()) {
            byte[] source = Files.readAllBytes(file);
            Revision revision = Revisions.fix(source, "assume-zone", "+10:00");
            byte[] fixed = Revisions.bytes(revision);
            if (revision.notes().isEmpty()) {
                assertThat(fixed).as("%s", file).isEqualTo(source);
                continue;
            }
            changed++;
            Set<String> before = findings(source);
            Set<String> after = findings(fixed);
            assertThat(after).as("%s", file).hasSizeLessThan(before.size());
            after.removeAll(before);
            // Times are not compared until they are well formed and have zones.
            boolean timesChanged = revision.notes().stream().anyMatch(note -> note.message().matches(TIME_NOTE));
            assertThat(after).as("%s", file).allMatch(added -> timesChanged && added.startsWith("time-consistency."));
            assertThat(values(fixed)).as("%s", file).isEqualTo(values(source));
            Revision again = Revision.fix(fixed, "+10:00");
            assertThat(again.notes()).as("%s", file).isEmpty();
            assertThat(Revisions.bytes(again)).as("%s", file).isEqualTo(fixed);
        }
        assertThat(changed).isGreaterThan(20);
    }

    @Test
    void convertingThereAndBackRestoresTheValues() throws IOException {
        List<String> tried = new ArrayList<>();
        for (Path file : documents()) {
            byte[] source = Revisions.bytes(Revision.fix(Files.readAllBytes(file), null));
            for (Map.Entry<String, String> units : Map.of("m3/s", "[ft_i]3/s", "Cel", "[degF]").entrySet()) {
                if (Xml.select(Xml.parse(source), "//*:uom[@code = '" + units.getKey() + "']").isEmpty()) {
                    continue;
                }
                Revision there = Revisions.convert(source, units.getValue());
                if (there.notes().stream().anyMatch(Revision.Note::done)) {
                    tried.add(units.getKey());
                    byte[] back = Revisions.bytes(Revision.convert(Revisions.bytes(there), units.getKey()));
                    Set<String> added = findings(Revisions.bytes(there));
                    added.removeAll(findings(source));
                    assertThat(added).as("%s", file).isEmpty();
                    assertThat(numbers(back)).as("%s", file).isEqualTo(numbers(source));
                }
            }
        }
        assertThat(tried).hasSizeGreaterThan(10).contains("m3/s", "Cel");
    }

    private static List<Path> documents() {
        return Stream.of("real", "official-examples").flatMap(folder -> SharedData.documents(folder).stream()).toList();
    }

    /** Those of XML Schema among them. */
    private static Set<String> findings(byte[] document) {
        return VALIDATOR.validate(new ByteArrayInputStream(document), "-").findings().stream()
                .map(finding -> finding.id() + " " + finding.path()).collect(Collectors.toCollection(HashSet::new));
    }

    private static List<String> values(byte[] document) {
        return Xml.strings(Xml.parse(document), VALUES);
    }

    private static List<String> numbers(byte[] document) {
        return values(document).stream().map(value -> value.matches("[-+.0-9].*")
                ? new BigDecimal(value).stripTrailingZeros().toPlainString() : value).toList();
    }
}
