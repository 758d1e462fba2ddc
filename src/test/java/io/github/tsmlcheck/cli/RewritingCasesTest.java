package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small documents that fix and convert once got wrong, through the command line. */
class RewritingCasesTest {
    private static final Path CASES = Path.of("src/test/resources/rewriting");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        convert-unread-point          | cm        | 11 | wml2:TimeValuePair in wml2:point (point 2)
        convert-two-defaults          | mm        | 11 | a default unit of "m" but declares "cm"
        convert-annotation-relabelled | mg{NO3}/L | 7  | whose annotation differs
        convert-total-as-point        | [degF]    | 8  | holds totals
        fix-ft3s-dead-end             | m3/s      | 7  | --assume-unit 'ft3/s=[ft_i]3/s'
        """)
    void convertLeavesTheSeriesAndNamesThePlace(String name, String unit, int line, String reason) {
        Run run = Run.of("convert", file(name), "--to", unit, "-o", "-");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith(file(name) + ":" + line + ":").contains(": left: ", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        convert-annotation-merged | ug/L      | mg/L{ > ug/L{, >10< > >10000<, >44< > >44000< \
            | "ug/L{as_N}" and "ug/L{as_NO3}"
        convert-declared-nodata   | cm        | "m" > "cm", >2.5</wml2 > >250</wml2 \
            | 1 gap: -9999. Not converted, for want of a unit: the parameter "maximum" (2.5).
        convert-nil-value-digits  | [ft_i]3/s | m3/s > [ft_i]3/s, 1.250000 > 44.14333340, 1.500000 > 52.97200008 \
            | 1 gap: -9999.000000.
        convert-range-type-stale  | cm        | "m" > "cm", >1 2 3< > >100 200 300<, >0 5< > >0 500< | now in "cm"
        convert-interval-reversed | mol/L     | [pH] > mol/L, >6 7 8< > >0.000001 0.0000001 0.00000001<, \
            >0 14< > >0.00000000000001 1< | now in "mol/L"
        convert-title-datum-lost  | [ft_i]    | "m" > "[ft_i]", metres above harbour datum" > foot"~, \
            >150< > >492.1259843< | the title "metres above harbour datum", the link "http://example.org/units/mHD".
        """)
    void convertConvertsAndAccountsForTheRest(String name, String unit, String changes, String account)
            throws IOException {
        Run run = Run.of("convert", file(name), "--to", unit, "-o", "-");

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo(changed(name, changes).replaceFirst("~ xlink:href=\"[^\"]*\"", ""));
        assertThat(run.err()).contains(account);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        one-digit-offset         | 0 | -7:00< > -07:00<, -07< > -07:00<, -7< > -07:00< | Made 3 changes
        fix-hour-range-as-offset | 1 | 02 09:00-10:00 > 02T09:00:00-10:00              | "2024-03-01 09-10"
        fix-link-id-as-unit      | 1 |                                                 | --assume-unit '1=CODE'
        fix-unit-disagrees       | 1 |                                                 | as "m" and as "gallons"
        fix-local-quality        | 1 |                                                 | waterml/2.0/quality/good"
        fix-ft3s-dead-end        | 1 |                                     | --assume-unit 'ft3/s=[ft_i]3/s'
        """)
    void fixMakesTheSureChangesAlone(String name, int status, String changes, String account) throws IOException {
        Run run = Run.of("fix", file(name), "-o", "-");

        assertThat(run.out()).isEqualTo(changed(name, changes));
        assertThat(run.err()).contains(account);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void validateSuggestsTheOffsetThatFixWrites() {
        assertThat(Run.of("validate", file("one-digit-offset")).out())
                .contains("write \"2024-03-01T09:00:00-07:00\"", "write \"2024-03-01T11:00:00-07:00\"");
    }

    @Test
    void aStatedUnitLetsUsgsDischargeBeConverted() {
        Run run = Run.of("convert", file("fix-ft3s-dead-end"), "--to", "m3/s", "--assume-unit", "ft3/s=[ft_i]3/s",
                "-o", "-");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("xlink:title=\"cubic meter per second\" code=\"m3/s\"", ">2.26534772736<");
    }

    @Test
    void aRegionIsNotGivenToADailyBaseTimeAcrossAChangeOfOffset() {
        Run run = Run.of("fix", file("fix-equidistant-dst"), "--assume-zone", "Europe/Rome", "-o", "-");

        assertThat(run.out()).contains("<wml2:baseTime>2024-03-30T09:00:00<");
        assertThat(run.err()).contains("would move the later points").doesNotContain("outside-extent");
    }

    @Test
    void anExceptionReportDoesNotReplaceTheLastGoodFile() throws IOException {
        Path good = Files.writeString(folder.resolve("good.xml"), "good");

        Run run = Run.of("fix", file("fix-exception-overwrites"), "-o", good);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Try again later", "Nothing was written.");
        assertThat(good).hasContent("good");
    }

    @Test
    void untouchedBytesStayInAnEncodingWithTwoWaysToWriteACharacter() throws IOException {
        Path out = folder.resolve("out.xml");

        assertThat(Run.of("fix", file("fix-duplicate-code-points"), "-o", out).status()).isZero();
        assertThat(Files.readString(out, ISO_8859_1))
                .isEqualTo(Files.readString(file("fix-duplicate-code-points"), ISO_8859_1).replace("cumec", "m3/s"));
    }

    @Test
    void aFileKeepsItsOwnerGroupAndMode() throws IOException {
        assumeTrue("root".equals(System.getProperty("user.name")), "only root can give a file away");
        Path file = Files.copy(file("fix-owner-lost"), folder.resolve("a.xml"));
        Files.setAttribute(file, "unix:uid", 65534);
        Files.setAttribute(file, "unix:gid", 65534);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");

        assertThat(Run.of("fix", file, "-o", file).status()).isZero();

        assertThat(file).content(UTF_8).contains("m3/s");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    }

    @Test
    void aFileWithNoChangesIsNotRewritten() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), changed("fix-owner-lost", "cumec > m3/s"));
        FileTime longAgo = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(file, longAgo);

        assertThat(Run.of("fix", file, "-o", file).status()).isZero();
        assertThat(Run.of("convert", file, "--to", "m3/s", "-o", file).status()).isZero();

        assertThat(Files.getLastModifiedTime(file)).isEqualTo(longAgo);
    }

    private static Path file(String name) {
        return CASES.resolve(name + ".xml");
    }

    /** Changes are written "old > new, old > new". */
    private static String changed(String name, String changes) throws IOException {
        String text = Files.readString(file(name));
        for (String change : changes == null ? new String[0] : changes.split(", +")) {
            String[] sides = change.split(" > ");
            assertThat(text).contains(sides[0]);
            text = text.replace(sides[0], sides[1]);
        }
        return text;
    }
}
