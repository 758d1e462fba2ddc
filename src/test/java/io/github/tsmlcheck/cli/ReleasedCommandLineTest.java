package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.released.Released;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** A script that was written against a release finds its flags, exit statuses and JSON fields. */
class ReleasedCommandLineTest {
    private static final String GOOD = "test-documents/examples/river-level.xml";
    private static final String BAD = "test-documents/examples/discharge-with-faults.xml";

    @Test
    void flags() throws IOException {
        List<String> flags = new ArrayList<>();
        list(Main.commandLine(Streams.ofProcess(), Profile.NONE), flags);
        Released.assertKept("flags.txt", flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "0 | validate GOOD --phase all --format text --fail-on error",
        "0 | validate GOOD --phase xml-rules --format svrl --fail-on warning",
        "0 | validate GOOD --phase requirements --format json",
        "1 | validate BAD --format html", "1 | validate BAD --format sarif", "1 | validate BAD --format junit",
        "1 | validate -", "2 | validate BAD absent.xml", "2 | validate pom.xml", "2 | validate --no-such-flag",
        "0 | fix BAD --output - --assume-zone Z", "1 | fix BAD --output -", "2 | fix absent.xml --output -",
        "0 | convert GOOD --to cm --output -", "1 | convert GOOD --to kg --output -",
        "1 | convert GOOD --to cumec --output -",
        "0 | unit check m3/s", "1 | unit check cumec", "0 | unit convert 1 m cm", "1 | unit convert 1 m kg",
        "0 | rules time-zone", "2 | rules no-such-rule", "0 | --version", "0 | --help"})
    void exitStatuses(int status, String arguments) {
        Object[] words = arguments.replace("GOOD", GOOD).replace("BAD", BAD).split(" ");
        Run run = Run.withInput("<unclosed>", words);
        assertThat(run.status()).as(run.err()).isEqualTo(status);
    }

    @Test
    void jsonFields() throws IOException {
        List<String> fields = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        list("validate ", json.readTree(Run.of("validate", "--format", "json", BAD).out()), fields);
        list("unit check ", json.readTree(Run.of("unit", "check", "--format", "json", "m3/s", "cumec", "ft").out()),
                fields);
        Released.assertKept("json-fields.txt", fields);
    }

    private static void list(CommandLine command, List<String> flags) {
        String name = command.getCommandSpec().qualifiedName();
        flags.add(name);
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                flags.add(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
            }
        }
        command.getSubcommands().values().forEach(subcommand -> list(subcommand, flags));
    }

    private static void list(String path, JsonNode node, List<String> fields) {
        fields.add(path + " " + node.getNodeType());
        if (node.isArray()) {
            node.forEach(item -> list(path + "[]", item, fields));
        } else {
            node.properties().forEach(field -> list(path + "." + field.getKey(), field.getValue(), fields));
        }
    }
}
