package io.github.tsmlcheck.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the Java of the manual. A line {@code expression; // → text} claims a value or an error. */
class JavaExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern CLAIM = Pattern.compile("(?m)^(.+);\\s+// → (.*)$");
    private static final String PROGRAM = """
            import io.github.tsmlcheck.unit.*;
            import io.github.tsmlcheck.unit.advice.*;
            import io.github.tsmlcheck.unit.syntax.*;
            import io.github.tsmlcheck.unit.ucum.*;
            import java.math.*;
            import java.util.*;
            import java.util.concurrent.Callable;
            public class Examples implements Callable<List<String>> {
                final List<String> results = new ArrayList<>();
                void show(Callable<Object> example) throws Exception {
                    try {
                        results.add(String.valueOf(example.call()));
                    } catch (UnitException e) {
                        results.add("throws " + e.kind() + ": " + e.getMessage());
                    }
                }
                public List<String> call() throws Exception { %s return results; }
            }""";

    @ParameterizedTest
    @ValueSource(strings = {"docs/units-java.md", "docs/unit-syntaxes.md"})
    void theExamplesHold(String page, @TempDir Path folder) throws Exception {
        StringBuilder statements = new StringBuilder();
        List<String> claims = new ArrayList<>();
        BLOCK.matcher(Files.readString(Path.of(page))).results().forEach(block ->
                statements.append("{\n").append(CLAIM.matcher(block.group(1)).replaceAll(claim -> {
                    claims.add(claim.group(2));
                    return Matcher.quoteReplacement("show(() -> " + claim.group(1) + ");");
                })).append("}\n"));
        Path source = Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(statements));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, "-encoding", "UTF-8",
                "-proc:none", "-cp", "target/classes", source.toString());
        assertThat(status).as(errors::toString).isZero();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()},
                getClass().getClassLoader())) {
            Callable<?> examples = (Callable<?>) loader.loadClass("Examples").getConstructor().newInstance();
            assertThat(claims).isNotEmpty().containsExactlyElementsOf(
                    ((List<?>) examples.call()).stream().map(String::valueOf).toList());
        }
    }
}
