package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a POSIX shell script in a folder, in the C locale, with this Java and none of the user's options for it. */
final class Shell {
    private Shell() {
    }

    static Run run(Path folder, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
        Path out = Path.of(file + ".out");
        Path err = Path.of(file + ".err");
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString()).directory(folder.toFile())
                .redirectOutput(out.toFile()).redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH"));
        environment.putAll(Map.of("LANG", "C", "JAVA_HOME", System.getProperty("java.home"),
                "HOME", folder.toString()));
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ends: %s", script).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
