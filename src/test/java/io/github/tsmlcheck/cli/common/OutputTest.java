package io.github.tsmlcheck.cli.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    private Path folder;

    @Test
    void leavesTheOldFileAloneUnlessCommitted() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        try (Output out = Output.file(file)) {
            out.print("new");
            out.flush();
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("report");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacesTheTargetOfALinkAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        try (Output out = Output.file(link)) {
            out.print("new");
            out.commit();
        }
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo("rw-r-----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theDraftIsNeverMoreReadableThanItsTarget() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        try (Output out = Output.file(file); Stream<Path> files = Files.list(folder)) {
            out.print("new");
            assertThat(files).hasSize(2).allSatisfy(each -> assertThat(Files.getPosixFilePermissions(each))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------")));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void makesTheTargetOfALinkThatLeadsNowhere() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("report"));
        try (Output out = Output.file(link)) {
            out.print("new");
            out.commit();
        }
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("report")).hasContent("new");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void addsToAFileThatIsNamedByItsDescriptor() throws IOException {
        Path file = folder.resolve("log");
        try (OutputStream open = Files.newOutputStream(file); Stream<Path> all = Files.list(Path.of("/dev/fd"))) {
            open.write('a');
            Path real = file.toRealPath();
            Path descriptor = all.filter(name -> Files.isRegularFile(name) && leadsTo(name, real)).findFirst()
                    .orElseThrow();
            try (Output out = Output.file(descriptor)) {
                out.print("b");
                out.commit();
            }
        }
        assertThat(file).hasContent("ab");
    }

    private static boolean leadsTo(Path link, Path file) {
        try {
            return Files.readSymbolicLink(link).equals(file);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
