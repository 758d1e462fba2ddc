package io.github.tsmlcheck.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xmlresolver.CatalogManager;
import org.xmlresolver.ResolverFeature;
import org.xmlresolver.XMLResolverConfiguration;

class CatalogLookUpTest {
    private static final List<String> IDENTIFIERS = List.of("urn:a/b/c", "urn:a/b/d", "urn:a/c", "urn:e/b/c");
    private static final int FILES = 4;

    @TempDir
    private Path folder;

    private Path catalog(String name, String entries) throws IOException {
        return Files.writeString(folder.resolve(name),
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>");
    }

    @Test
    void agreesWithXmlResolverOnRandomChainsOfCatalogs() throws IOException {
        Random random = new Random(1);
        int found = 0;
        for (int round = 0; round < 150; round++) {
            for (int file = 0; file < FILES; file++) {
                StringBuilder entries = new StringBuilder();
                for (int n = random.nextInt(6); n > 0; n--) {
                    entries.append(entry(random, file));
                }
                catalog(file + ".xml", entries.toString());
            }
            SchemaCatalog ours = new SchemaCatalog(folder.resolve("0.xml"));
            XMLResolverConfiguration configuration =
                    new XMLResolverConfiguration(List.of(), List.of(folder.resolve("0.xml").toUri().toString()));
            configuration.setFeature(ResolverFeature.URI_FOR_SYSTEM, false);
            CatalogManager peer = configuration.getFeature(ResolverFeature.CATALOG_MANAGER);
            for (String identifier : IDENTIFIERS) {
                Optional<URI> expected = Optional.ofNullable(peer.lookupSystem(identifier))
                        .or(() -> Optional.ofNullable(peer.lookupURI(identifier)));
                assertThat(ours.ofAddress(identifier).map(URI::create)).as("%s in round %d", identifier, round)
                        .isEqualTo(expected);
                found += expected.isPresent() ? 1 : 0;
            }
        }
        assertThat(found).isBetween(150, 450);
    }

    /** A link leads to a later file, or to the absent one after the last. */
    private static String entry(Random random, int file) {
        String identifier = IDENTIFIERS.get(random.nextInt(IDENTIFIERS.size()));
        String start = identifier.substring(0, 5 + random.nextInt(3));
        String end = identifier.substring(identifier.length() - 1 - random.nextInt(3));
        String later = file + 1 + random.nextInt(FILES - file) + ".xml";
        String target = "t" + random.nextInt(1000);
        String entry = switch (random.nextInt(11)) {
            case 0 -> "<uri name='%s' uri='%s'/>".formatted(identifier, target);
            case 1 -> "<system systemId='%s' uri='%s'/>".formatted(identifier, target);
            case 2 -> "<rewriteURI uriStartString='%s' rewritePrefix='%s'/>".formatted(start, target);
            case 3 -> "<rewriteSystem systemIdStartString='%s' rewritePrefix='%s'/>".formatted(start, target);
            case 4 -> "<uriSuffix uriSuffix='%s' uri='%s'/>".formatted(end, target);
            case 5 -> "<systemSuffix systemIdSuffix='%s' uri='%s'/>".formatted(end, target);
            case 6 -> "<delegateURI uriStartString='%s' catalog='%s'/>".formatted(start, later);
            case 7 -> "<delegateSystem systemIdStartString='%s' catalog='%s'/>".formatted(start, later);
            default -> "<nextCatalog catalog='%s'/>".formatted(later);
        };
        return switch (random.nextInt(8)) {
            case 0 -> "<group xml:base='base/'>" + entry + "</group>";
            case 1 -> "<x:y xmlns:x='urn:x'>" + entry + "</x:y>";
            default -> entry;
        };
    }

    @Test
    void comparesIdentifiersInTheirNormalForm() throws IOException {
        SchemaCatalog catalog = new SchemaCatalog(catalog("catalog.xml", """
                <system systemId="urn:Zürich see" uri="a.xsd"/>
                <public publicId="-//Agency//XSD  Gauges+1//EN" uri="b.xsd"/>"""));

        assertThat(catalog.ofAddress("urn:Z%C3%BCrich%20see").orElseThrow()).endsWith("/a.xsd");
        assertThat(catalog.ofNamespace("urn:publicid:-:Agency:XSD+Gauges%2B1:EN").orElseThrow()).endsWith("/b.xsd");
        assertThat(catalog.ofAddress("urn:Zurich%20see")).isEmpty();
    }
}
