package io.github.tsmlcheck.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Real Neovim, set up by the lines in the manual, starts the real command. neovim-user.lua plays the user. */
class NeovimTest {
    static Stream<Arguments> files() {
        return Stream.of(Arguments.of(UTF_8, "\uFEFF<?xml version=\"1.0\"?>", "🌊水", "\r\n"),
                Arguments.of(ISO_8859_1, "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>", "débit", "\n"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void showsAFaultAndRepairsIt(Charset charset, String start, String comment, String lineEnd, @TempDir Path folder)
            throws Exception {
        String path = System.getenv("PATH");
        boolean installed = Arrays.stream(path.split(File.pathSeparator))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, "nvim")));
        assumeTrue(installed || System.getenv("CI") != null, "Neovim is not on the PATH");
        String form = (start + "\n" + Editor.series("<!--" + comment + "--><wml2:uom code=\"%s\"/>", "%s"))
                .replace("\n", lineEnd);
        Path document = Files.writeString(folder.resolve("a series.xml"),
                form.formatted("m³/s", "2024-03-01T00:00:00Z"), charset);
        Files.writeString(folder.resolve("init.lua"), Pattern.compile("(?s)```lua\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/language-server.md"))).results().toList().get(0).group(1));
        Path command = Files.writeString(folder.resolve("tsmlcheck"), """
                #!/bin/sh
                "$JAVA" -XX:TieredStopAtLevel=1 io.github.tsmlcheck.cli.Main "$@" 2> server.err
                echo $? > server.status
                """);
        assertThat(command.toFile().setExecutable(true)).isTrue();

        ProcessBuilder builder = new ProcessBuilder("nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua",
                "-S", Path.of(getClass().getResource("neovim-user.lua").toURI()).toString(), document.toString())
                .directory(folder.toFile()).redirectErrorStream(true).redirectOutput(folder.resolve("said").toFile());
        builder.environment().putAll(Map.of("PATH", folder + File.pathSeparator + path,
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(), "CLASSPATH", classPath()));
        Stream.of("CONFIG", "CACHE", "DATA", "STATE")
                .forEach(kind -> builder.environment().put("XDG_" + kind + "_HOME", folder.toString()));
        Process neovim = builder.start();
        try {
            assertThat(neovim.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            neovim.destroyForcibly();
        }

        assertThat(neovim.exitValue()).as(Files.readString(folder.resolve("said"), ISO_8859_1)).isZero();
        assertThat(Files.readAllLines(folder.resolve("seen"))).containsExactly(
                "marked: unit-of-measure.not-ucum code=\"m³/s\"",
                "offered: Write the unit \"m3/s\", Apply all safe fixes",
                "marked: ",
                "hover: cubic meter per second (m³/s)",
                "marked: unit-of-measure.not-ucum code=\"degC\", iso8601-time.space-separator 2024-03-01 00:00:00Z",
                "offered: Write the unit \"Cel\", Apply all safe fixes",
                "marked: ");
        assertThat(Files.readString(document, charset)).isEqualTo(form.formatted("Cel", "2024-03-01T00:00:00Z"));
        assertThat(folder.resolve("server.err")).isEmptyFile();
        assertThat(folder.resolve("server.status")).hasContent("0");
    }

    private static String classPath() {
        return String.join(File.pathSeparator, Arrays.stream(System.getProperty("java.class.path")
                .split(File.pathSeparator)).map(entry -> new File(entry).getAbsolutePath()).toList());
    }
}
