package io.github.tsmlcheck.saxon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.s9api.Processor;
import org.junit.jupiter.api.Test;

/** The initializer, the services file and the configuration file name the same functions: all that there are. */
class RegistrationTest {
    private static final String CONFIGURATION = "dist/rules/saxon-config.xml";
    private static final List<String> REGISTERED =
            FunctionInitializer.functions().stream().map(function -> function.getClass().getName()).toList();

    @Test
    void theInitializerHasEveryFunctionClass() throws Exception {
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/io/github/tsmlcheck/saxon"))) {
            assertThat(sources.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> name.matches("(Ucum|Unit)[A-Z]\\w+") && !name.equals("UnitFunction"))
                    .map(name -> "io.github.tsmlcheck.saxon." + name))
                    .containsExactlyInAnyOrderElementsOf(
                            REGISTERED.stream().filter(name -> !name.contains(".times.")).toList());
        }
    }

    @Test
    void theServicesFileAgrees() {
        assertThat(ServiceLoader.load(ExtensionFunctionDefinition.class).stream()
                .map(provider -> provider.get().getClass().getName()).filter(name -> name.contains("tsmlcheck")))
                .containsExactlyElementsOf(REGISTERED);
    }

    @Test
    void theConfigurationFileAgreesAndWorks() throws Exception {
        assertThat(Pattern.compile("<extensionFunction>(.*)</").matcher(Files.readString(Path.of(CONFIGURATION)))
                .results().map(match -> match.group(1))).containsExactlyElementsOf(REGISTERED);
        Processor configured = new Processor(new StreamSource(new File(CONFIGURATION)));
        assertThat(XPath.evaluate(configured, "ucum:convert(-40, 'Cel', '[degF]'), ucum:problem('mm/hr')"))
                .containsExactly("-40", "\"hr\" at position 4 is not a unit");
    }
}
