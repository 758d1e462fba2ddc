package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user's folder, outside the checkout and with a space in its name, in which the rule bundle is unzipped. */
final class Workspace {
    static final String VERSION = System.getProperty("tsmlcheck.version");
    static final String JAR = "tsmlcheck-rules/lib/tsmlcheck.jar";
    static final String VALID = "tsmlcheck-rules/examples/river-level.xml";
    static final String FAULTY = "tsmlcheck-rules/examples/discharge-with-faults.xml";

    private static final Path HOSTS = Path.of("target/hosts").toAbsolutePath();
    private static boolean hostsFetched;

    private final Path root;

    /** The output has both streams. */
    record Result(int status, String output) {
    }

    Workspace(Path temporary) throws IOException {
        root = Files.createDirectories(temporary.resolve("my work"));
        unzip("rules");
        command("mvn", "exec " + quote(Path.of(System.getProperty("maven.home"), "bin/mvn")) + " -B -q");
    }

    Path resolve(String path) {
        return root.resolve(path);
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(resolve(path).getParent());
        return Files.writeString(resolve(path), text);
    }

    void unzip(String kind) throws IOException {
        Path zip = Path.of("target/tsmlcheck-" + VERSION + "-" + kind + ".zip");
        try (FileSystem archive = FileSystems.newFileSystem(zip);
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path copy = resolve(entry.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy);
            }
        }
    }

    /** Puts a command on the PATH, which runs a line of shell with its arguments. */
    void command(String name, String line) throws IOException {
        assertThat(write("path/" + name, "#!/bin/sh\n" + line + " \"$@\"\n").toFile().setExecutable(true)).isTrue();
    }

    void installCommandLine() throws IOException {
        unzip("bin");
        command("tsmlcheck", "TSMLCHECK_CACHE= exec sh " + quote(resolve("tsmlcheck-" + VERSION + "/bin/tsmlcheck")));
    }

    /** Ant, and Saxon in saxon/. */
    void installAnt() throws IOException, InterruptedException {
        install("ant", "ant");
        install("saxon-12.10", "saxon");
        command("ant", "exec java -cp ant/lib/ant-launcher-*.jar -Dant.home=ant"
                + " org.apache.tools.ant.launch.Launcher -nouserlib");
    }

    /** Copies a folder that src/it/hosts/pom.xml fills into this one. */
    void install(String host, String as) throws IOException, InterruptedException {
        synchronized (HOSTS) {
            if (!hostsFetched) {
                run("rm -rf " + quote(HOSTS) + "; mvn -f " + quote(Path.of("src/it/hosts/pom.xml").toAbsolutePath())
                        + " -Dmaven.repo.local=" + quote(localRepository())
                        + " -Dhosts=" + quote(HOSTS) + " validate");
                hostsFetched = true;
            }
        }
        run("cp -R " + quote(HOSTS.resolve(host)) + " " + as);
    }

    static Path localRepository() {
        return Path.of(System.getProperty("localRepository"));
    }

    static String quote(Object word) {
        return "'" + word.toString().replace("'", "'\\''") + "'";
    }

    /** Runs a script that must succeed. */
    String run(String script) throws IOException, InterruptedException {
        Result result = attempt(script);
        assertThat(result.status()).as("%s%n%s", script, result.output()).isZero();
        return result.output();
    }

    Result attempt(String script) throws IOException, InterruptedException {
        Path output = resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(root.toFile())
                .redirectErrorStream(true).redirectOutput(output.toFile());
        String javaHome = System.getProperty("java.home");
        builder.environment().keySet().removeIf(name -> name.matches("CLASSPATH|_?JAVA_OPT.*|JDK_JAVA_OPTIONS"));
        builder.environment().putAll(Map.of(
                "JAVA_HOME", javaHome,
                // The optimising compiler costs these short runs more than it saves.
                "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8",
                "PATH", String.join(File.pathSeparator, resolve("path").toString(), javaHome + "/bin",
                        System.getenv("PATH"))));
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ends: %s", script).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(output).replaceAll("Picked up JAVA_TOOL.*\n", ""));
    }
}
