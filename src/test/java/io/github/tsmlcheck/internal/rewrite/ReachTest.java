package io.github.tsmlcheck.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Reviser;
import io.github.tsmlcheck.validation.Severity;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures how much of what is wrong with real documents fix mends, and prints the figures for the manual. */
class ReachTest {
    private static final Validator VALIDATOR = Validator.builder().maxPerRule(0).build();
    /** What each publisher's documents show, in their other parts or by their place. */
    private static final Map<String, Reviser.Builder> TRUTHS = Map.of(
            "bom-australia", Reviser.builder().noData("nil"),
            "gns-smart", Reviser.builder().assumeUnit("B0C", "Cel"),
            "nens-bro", Reviser.builder().assumeTime("00:00:00").assumeZone("Europe/Amsterdam"),
            "usbr-rwis", Reviser.builder().assumeZone("America/Denver"),
            "usgs-nwis", usgs("America/Denver"),
            "dv-01646500.xml", usgs("America/New_York"));

    private final Map<Severity, Integer> found = new TreeMap<>();
    private final Map<Severity, Integer> mended = new TreeMap<>();

    @ParameterizedTest
    @CsvSource({"false, 6, 5", "true, 11, 65"})
    void mendsAShareOfTheErrorsOfRealDocuments(boolean withOptions, int leastMadeValid, int leastPercent)
            throws IOException {
        int invalid = 0;
        int madeValid = 0;
        for (Path file : SharedData.documents("real")) {
            Reviser.Builder truths = TRUTHS.getOrDefault(file.getFileName().toString(),
                    TRUTHS.get(file.getParent().getFileName().toString()));
            Reviser reviser = (withOptions && truths != null ? truths : Reviser.builder()).build();
            Report before = VALIDATOR.validate(file);
            Report after = VALIDATOR.validate(reviser.fix(Files.readAllBytes(file)).document(), "");
            tally(before, after);
            if (before.verdict() == Verdict.INVALID) {
                invalid++;
                madeValid += after.verdict() == Verdict.VALID ? 1 : 0;
            }
        }
        System.out.printf("Options: %s. Mended %s of %s. Made %d of %d invalid documents valid.%n", withOptions, mended,
                found, madeValid, invalid);

        assertThat(madeValid).isGreaterThanOrEqualTo(leastMadeValid);
        assertThat(100 * mended.get(Severity.ERROR) / found.get(Severity.ERROR)).isGreaterThanOrEqualTo(leastPercent);
    }

    private static Reviser.Builder usgs(String zone) {
        return Reviser.builder().assumeTime("00:00:00").assumeZone(zone).assumeUnit("ft3/s", "[ft_i]3/s")
                .assumeUnit("uS/cm @25C", "uS/cm{25C}");
    }

    /** A finding is mended if its id has one fewer. */
    private void tally(Report before, Report after) {
        Map<String, Long> remaining = new HashMap<>(after.counts());
        for (Finding finding : before.findings()) {
            found.merge(finding.severity(), 1, Integer::sum);
            mended.merge(finding.severity(), remaining.merge(finding.id(), -1L, Long::sum) < 0 ? 1 : 0, Integer::sum);
        }
    }
}
