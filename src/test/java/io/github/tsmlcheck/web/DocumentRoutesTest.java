package io.github.tsmlcheck.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.testing.Client;
import io.github.tsmlcheck.testing.Client.Reply;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Served;
import io.github.tsmlcheck.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What /validate, /fix and /convert have of their own. SameAnswersTest compares them with the command line. */
class DocumentRoutesTest {
    private static final String VALID = SampleSeries.valid(2);
    private static final String ZONELESS = SampleSeries.withoutZones(2);

    @AutoClose
    private static final Served SERVED = new Served();
    private static final Client CLIENT = SERVED.client();

    @TempDir
    Path folder;

    @Test
    void everyVerdictIsA200() throws IOException {
        assertThat(List.of(CLIENT.post("validate", gzip(VALID)), CLIENT.post("validate", ZONELESS),
                CLIENT.post("validate", "<a"), CLIENT.post("validate", "<a/>"), CLIENT.post("validate", "PK\3\4")))
                .allMatch(reply -> reply.status() == 200
                        && reply.json().at("/documents/0/verdict").asText().equals(reply.header(Validation.VERDICT)))
                .extracting(reply -> reply.header(Validation.VERDICT))
                .containsExactly("valid", "invalid", "invalid", "unchecked", "unchecked");
    }

    @Test
    void aFormHoldsSeveralFiles() {
        Reply reply = CLIENT.postForm("validate", "Genève.xml", VALID, "b.xml", ZONELESS, "empty.xml", "");

        assertThat(reply.json().findValuesAsText("file")).containsExactly("Genève.xml", "b.xml", "empty.xml");
        assertThat(reply.json().findValuesAsText("verdict")).containsExactly("valid", "invalid", "invalid");
    }

    @Test
    void theSvrlOfSeveralIsAnArchiveWithHarmlessNames() throws IOException {
        Reply reply = CLIENT.postForm("validate?format=svrl", "a.xml", VALID, "A.xml", ZONELESS, "../../b", VALID);
        List<String> entries = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(reply.bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.add(entry.getName() + " " + new String(zip.readAllBytes(), UTF_8).contains("time-zone.point"));
            }
        }

        assertThat(entries).containsExactly("a.xml.svrl false", "A.xml-2.svrl true", "_._.._b.svrl false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"validate", "fix", "convert?to=L/s"})
    void theLimitHoldsOnceUnpacked(String target) throws IOException {
        String full = VALID + " ".repeat(Served.MAX_BYTES - VALID.getBytes(UTF_8).length);

        assertThat(CLIENT.post(target, gzip(full)).status()).isEqualTo(200);
        assertThat(CLIENT.post(target, gzip(full + " ")).problem(413)).contains("unpacks to more");
    }

    @Test
    void anArchiveIsLimitedAsAWhole() throws IOException {
        String half = VALID + " ".repeat(Served.MAX_BYTES / 2);
        String[] many = IntStream.rangeClosed(0, Uploads.MAX_DOCUMENTS).boxed()
                .<String>mapMulti((n, entry) -> List.of(n + ".xml", "").forEach(entry)).toArray(String[]::new);

        assertThat(CLIENT.post("validate", Zips.of("a.xml", half, "b.xml", half)).json().findValuesAsText("id"))
                .containsExactly("input.too-large");
        assertThat(CLIENT.postForm("validate", many).problem(413)).contains("10,000 documents");
    }

    @Test
    void entitiesCountTowardsTheMemoryThatIsReserved() throws IOException {
        String declaring = "<!DOCTYPE a [<!ENTITY e 'x'>]><a/>";

        assertThat(size(gzip(VALID))).isEqualTo(VALID.getBytes(UTF_8).length);
        assertThat(List.of(size(gzip(declaring)), size(declaring.getBytes(UTF_16)))).allMatch(size -> size > 1e7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        validate?rules=own.sch        | has no parameter "rules"
        validate?catalog=c.xml        | has no parameter "catalog"
        validate?resolve-links=true   | has no parameter "resolve-links"
        fix?config=p.toml             | has no parameter "config"
        fix?output=a.xml              | has no parameter "output"
        validate?format=pdf           | format takes one of text,
        validate?phase=all&phase=all  | is repeated
        validate?ignore=timezone      | "timezone", which is no rule
        validate?max-per-rule=-1      | a whole number from 0
        validate?no-schema=yes        | one of true, false
        validate?name=                | 1 to 255 characters
        fix?assume-zone=Mars/Olympus  | Mars/Olympus
        fix?assume-unit=cfs           | WRITTEN=CODE
        convert                       | to is missing
        convert?to=cfs                | write "[ft_i]3/s"
        """)
    void aWrongParameterIsNamed(String target, String detail) {
        assertThat(CLIENT.post(target, VALID).problem(400)).contains(detail);
    }

    @Test
    void aBodyThatHoldsNoFileIsRefused() {
        String[] form = {"Content-Type", "multipart/form-data; boundary=cut"};
        String part = "--cut\r\nContent-Disposition: form-data; name=";

        assertThat(CLIENT.post("validate", "").problem(400)).contains("no body");
        assertThat(CLIENT.post("validate", part + "format\r\n\r\nhtml\r\n--cut--\r\n", form).problem(400))
                .contains("\"format\" is no file");
        assertThat(CLIENT.post("validate", part + "f; filename=a\r\n\r\n<a/>\r\n" + part + "f; filename=b\r\n\r\n<b",
                form).problem(400)).contains("not a whole");
        assertThat(CLIENT.post("validate", VALID, "Content-Type", "multipart/form-data").problem(400))
                .contains("not a whole");
    }

    @Test
    void aZoneMayBeWrittenWithABarePlus() {
        Reply reply = CLIENT.post("fix?assume-zone=+10:00", ZONELESS);

        assertThat(reply.text()).isEqualTo(VALID.replace("Z<", "+10:00<"));
        assertThat(reply.header(Validation.VERDICT)).isEqualTo("valid");
        assertThat(reply.header("Content-Disposition")).isEqualTo("attachment");
        assertThat(reply.header("Content-Security-Policy")).contains("default-src 'none'", "sandbox");
    }

    @Test
    void whatCannotBeRewrittenGivesNoDocument() throws IOException {
        Reply left = CLIENT.post("convert?to=K", VALID);

        assertThat(left.problem(422)).isEqualTo("No series can be converted to \"K\".");
        assertThat(left.json().at("/notes/0/message").asText()).contains("measures something else");
        assertThat(CLIENT.post("convert?to=K", "<a/>").problem(422)).contains("holds no series");
        assertThat(CLIENT.post("fix?name=a.xml", "<a>\n</b>").problem(422)).startsWith("a.xml:2:");
        assertThat(CLIENT.post("fix", "<a/>").problem(422)).contains("Nothing was written");
        assertThat(CLIENT.post("fix", Zips.of("a.xml", VALID)).problem(422)).contains("unpack the archive");
        assertThat(CLIENT.postForm("fix", "a", VALID, "b", VALID).problem(422)).contains("each file by itself");
    }

    @Test
    void theProfileGivesWhatARequestLeavesOut() throws IOException {
        try (Served served = new Served(profile("ignore = ['time-zone']\nassume-zone = 'Z'\nto = 'L/s'"))) {
            Client client = served.client();

            assertThat(client.post("validate", ZONELESS).header(Validation.VERDICT)).isEqualTo("valid");
            assertThat(client.post("validate?ignore=", ZONELESS).header(Validation.VERDICT)).isEqualTo("invalid");
            assertThat(client.post("fix", ZONELESS).text()).isEqualTo(VALID);
            assertThat(client.post("fix?assume-zone=-03:00", ZONELESS).text()).contains("-03:00<");
            assertThat(client.post("convert", VALID).text()).contains("\"L/s\"", ">1500<");
        }
    }

    @Test
    void nothingIsFetchedOrReadWhateverTheProfileSays() throws IOException {
        AtomicInteger asked = new AtomicInteger();
        HttpServer other = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        other.createContext("/", exchange -> {
            asked.incrementAndGet();
            exchange.close();
        });
        other.start();
        String address = "http://127.0.0.1:" + other.getAddress().getPort() + "/";
        Path secret = Files.writeString(folder.resolve("secret.txt"), "swordfish");
        Files.writeString(folder.resolve("own.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3"><pattern><rule context="/*">
                  <assert id="own.fetch" test="doc('%s')/a">No.</assert>
                </rule></pattern></schema>""".formatted(address));
        String linked = VALID.replaceFirst("http://www.opengis.net/def/[^\"]*", address);
        try (Served served = new Served(
                profile("resolve-links = true\nallow-private-addresses = true\nrules = ['own.sch']"))) {
            assertThat(served.client().post("validate", linked).text()).contains("input.own-rules-failed", "offline");
            for (String target : List.of("validate?format=html", "fix?format=json", "convert?to=L/s")) {
                assertThat(served.client().post(target, linked).status()).isEqualTo(200);
                assertThat(served.client().post(target, VALID.replace("m3/s", "m3/s\"/><a>&e;</a><b c=\"")
                        .replaceFirst("\\?>", "?><!DOCTYPE a SYSTEM '" + address + "' [<!ENTITY e SYSTEM '"
                                + secret.toUri() + "'>]>")).text()).contains("entity").doesNotContain("swordfish");
            }
        } finally {
            other.stop(0);
        }
        assertThat(asked).hasValue(0);
    }

    private Profile profile(String text) throws IOException {
        return Profile.read(Files.writeString(folder.resolve("profile.toml"), text));
    }

    private static long size(byte[] document) {
        return Weight.size(List.of(new Upload("a", document)), Served.MAX_BYTES);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
