package io.github.tsmlcheck.released;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Users' scripts name the files of the archives. */
class ReleasedArchivesIT {
    private static final String VERSION = System.getProperty("tsmlcheck.version");

    @Test
    void fileNames() throws IOException {
        List<String> names = new ArrayList<>();
        for (String archive : List.of("rules", "oxygen", "bin")) {
            try (ZipFile zip = new ZipFile("target/tsmlcheck-" + VERSION + "-" + archive + ".zip")) {
                zip.stream().map(ZipEntry::getName).map(name -> name.replace(VERSION, "VERSION"))
                        .filter(name -> !name.endsWith("/") && !isPrivate(name))
                        .forEach(name -> names.add(archive + " " + name));
            }
        }
        Released.assertKept("archive-files.txt", names);
    }

    /** The launcher finds the libraries itself, and their names hold their versions. */
    private static boolean isPrivate(String name) {
        return name.endsWith(".jar") && !name.contains("/tsmlcheck");
    }
}
