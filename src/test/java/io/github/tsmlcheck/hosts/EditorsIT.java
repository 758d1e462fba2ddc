package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.catalog.Catalog;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import org.junit.jupiter.api.Test;

class EditorsIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("editors.md");
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void theCatalogSettingLeadsToTheSchemas() throws Exception {
        String setting = JSON.readTree(MANUAL.blocks("json").get(0)).at("/xml.catalogs/0").asText();
        Catalog catalog = CatalogManager.catalog(CatalogFeatures.defaults(), workspace.resolve(setting).toUri());

        assertThat(Path.of(URI.create(catalog.matchURI("http://www.opengis.net/timeseriesml/1.2")))).exists();
        assertThat(Path.of(URI.create(catalog.matchSystem("http://schemas.opengis.net/waterml/2.0/waterml2.xsd"))))
                .exists();
    }

    @Test
    void theProblemMatcherReadsWhatTheTaskPrints() throws Exception {
        workspace.installCommandLine();
        workspace.run(MANUAL.blocks("sh").get(0));
        JsonNode task = JSON.readTree(workspace.resolve(".vscode/tasks.json").toFile()).at("/tasks/0");
        String file = workspace.resolve(Workspace.FAULTY).toString();
        StringBuilder command = new StringBuilder(task.get("command").asText());
        task.get("args").forEach(word -> command.append(' ')
                .append(Workspace.quote(word.asText().replace("${file}", file))));

        String output = workspace.attempt(command.toString()).output();

        JsonNode pattern = task.at("/problemMatcher/pattern");
        List<List<String>> problems = Pattern.compile(pattern.get("regexp").asText(), Pattern.MULTILINE).matcher(output)
                .results().map(line -> Stream.of("code", "file", "line", "column", "severity", "message")
                        .map(field -> line.group(pattern.get(field).asInt())).toList()).toList();
        assertThat(problems).extracting(problem -> problem.get(0)).isEqualTo(THREE_FAULTS);
        assertThat(problems.get(0)).endsWith(file, "11", "31", "error",
                "\"cumec\" is not a UCUM code; write \"m3/s\" (cubic meter per second).");
        assertThat(MANUAL.text()).contains(task.get("label").asText());
    }
}
