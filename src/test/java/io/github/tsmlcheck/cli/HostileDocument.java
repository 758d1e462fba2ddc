package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.testing.SampleSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A document whose every text that a report shows would do something, if it did not stay text. */
final class HostileDocument {
    static final String MARKUP = "\"><img src=x onerror=window.ran=1><script>window.ran=1</script>";
    static final String LINK = "javascript:window.ran=1";

    private HostileDocument() {
    }

    static Path write(Path folder) throws IOException {
        String escaped = MARKUP.replace("<", "&lt;").replace("\"", "&quot;");
        String name = System.getProperty("os.name").startsWith("Windows") ? "a.xml"
                : "<img src=x onerror=window.ran=1> \033[31m#1.xml";
        return Files.writeString(folder.resolve(name), SampleSeries.valid(3)
                .replace("version=\"1.0\"", "version=\"1.1\"")
                .replace("Débit à Genève", escaped)
                .replace("\"m3/s\"/>", "\"" + escaped + "\"/><!-- </pre><script>window.ran=1</script> -->")
                .replace("http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous", LINK)
                .replace("2024-03-01T00:15:00Z", "&#x1B;[2J&#x9B;&#x202E;{0} [a](" + LINK + ")"));
    }

    /** Rules of a user's own, which name a script as their requirement. */
    static Path writeRules(Path folder) throws IOException {
        return Files.writeString(folder.resolve("own.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3">
                  <pattern><rule context="/*">
                    <assert id="own.link" role="warning" see="%1$s" properties="requirement" test="false()">No.</assert>
                  </rule></pattern>
                  <properties><property id="requirement" role="requirement">%1$s</property></properties>
                </schema>
                """.formatted(LINK));
    }
}
