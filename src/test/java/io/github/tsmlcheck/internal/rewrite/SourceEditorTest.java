package io.github.tsmlcheck.internal.rewrite;

import static io.github.tsmlcheck.internal.rewrite.Revisions.fixed;
import static io.github.tsmlcheck.testing.RepairSamples.at;
import static io.github.tsmlcheck.testing.RepairSamples.domainRange;
import static io.github.tsmlcheck.testing.RepairSamples.list;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.uom;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.validation.Revision;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A revised file differs from its source in the changed values alone. */
class SourceEditorTest {
    private static final String OLD = "20240301T0000Z";
    private static final String NEW = "2024-03-01T00:00:00Z";

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8, false", "UTF-8, UTF-8, true", "UTF-16, UTF-16LE, true", "UTF-16, UTF-16BE, true",
        "ISO-8859-1, ISO-8859-1, false", "windows-1252, windows-1252, false"})
    void keepsEveryOtherByte(String declared, String encoding, boolean marked) {
        String document = ((marked ? "\uFEFF" : "") + "<?xml version='1.0'  encoding='" + declared + "' ?>\n" + """
                <!-- <uom code="Genève"/> it's -->
                <!DOCTYPE TimeseriesTVP SYSTEM "a>[.dtd" [
                  <!-- don't <point> -->
                  <!ENTITY who "a > <![CDATA[ b ]]> &amp; c">
                  <!ATTLIST uom note CDATA "]>">
                ]>
                <?style <a href="?>
                """ + series("<gml:description>&who; &#233;é <![CDATA[<time>]]]]></gml:description><a b='>/>'></a >"
                        + "<uom\n\txl:title = 'code=\"x\" &apos;'\n code\n=\n'cumec' />",
                        at("\n " + OLD + " ")) + "\n<!---->").replace("\n", "\r\n");
        Charset charset = Charset.forName(encoding);

        assertThat(Revisions.bytes(Revisions.fix(document.getBytes(charset))))
                .isEqualTo(document.replace("cumec", "m3/s").replace(OLD, NEW).getBytes(charset));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <![CDATA[ 20240301T0000Z ]]>            | <![CDATA[ 2024-03-01T00:00:00Z ]]>
        <!--a-->&#10;20240301T0000&#x5A;<?b c?> | <!--a-->&#10;2024-03-01T00:00:00Z<?b c?>
        2024-03-01<![CDATA[ 00:00Z]]>           | 2024-03-01T00:00:00Z<![CDATA[]]>
        20240301<!--</time>-->T0000Z            | 2024-03-01T00:00:00Z<!--</time>-->
        """)
    void keepsTheMarkupWithinAValue(String time, String expected) {
        assertThat(fixed(series("", at(time)))).isEqualTo(series("", at(expected)));
    }

    @Test
    void writesOutOnlyTheEntitiesThatChange() {
        String doctype = "<!DOCTYPE TimeseriesTVP [<!ENTITY unit 'cumec'><!ENTITY time '" + OLD + "'>"
                + "<!ENTITY good '" + at(NEW) + "'><!ENTITY bad '" + at("&time;") + "&good;'>]>";

        assertThat(fixed(doctype + series(uom("&unit;"), "&good;&bad;", at(OLD))))
                .isEqualTo(doctype + series(uom("m3/s"), "&good;", at(NEW), "&good;", at(NEW)));
    }

    @Test
    void overridesAFaultyDefaultFromTheDoctype() {
        String doctype = "<!DOCTYPE TimeseriesTVP [<!ATTLIST uom code CDATA 'cumec'>]>";

        assertThat(fixed(doctype + series("<uom/>"))).isEqualTo(doctype + series(uom("m3/s")));
    }

    @ParameterizedTest
    @CsvSource({"windows-31j, EEEF8790", "Big5, A2CCA451", "ISO-2022-JP, 1B244224221B2842"})
    void keepsACharacterInTheBytesThatItHad(String encoding, String hex) {
        String odd = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
        String document = "<?xml version='1.0' encoding='" + encoding + "'?>"
                + series("<comment>" + odd + "</comment><uom xl:title='Q" + odd + "' code='cumec'/>");

        assertThat(Revisions.bytes(Revisions.fix(document.getBytes(ISO_8859_1)))).isEqualTo(document.replace("cumec",
                "m3/s").replaceFirst("(<comment>.*</comment>)(<uom.*'/>)", "$2$1").getBytes(ISO_8859_1));
    }

    @Test
    void writesOutAnEntityWhoseElementsMustMove() {
        String doctype = "<!DOCTYPE TimeseriesTVP [<!ENTITY who 'me'><!ENTITY note '<comment>&who;</comment>'>]>";

        assertThat(fixed(doctype + series("&note;" + uom("m"))))
                .isEqualTo(doctype + series(uom("m") + "<comment>&who;</comment>"));
    }

    @Test
    void escapesWhatItWrites() {
        String reason = "http://example.org/?a&amp;b";
        String document = domainRange("", list("deg", "1 " + reason), "").replace("\"deg\"", "'deg'");
        Revision revision = Revisions.convert(document, "'");

        assertThat(Revisions.text(revision)).contains("uom='&apos;'>60 " + reason + "<");
    }
}
