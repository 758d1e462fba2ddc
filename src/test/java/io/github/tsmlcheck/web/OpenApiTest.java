package io.github.tsmlcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.report.Format;
import io.github.tsmlcheck.testing.Client;
import io.github.tsmlcheck.testing.Client.Reply;
import io.github.tsmlcheck.testing.Served;
import io.github.tsmlcheck.web.http.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the description against the routes, and against what they answer. */
class OpenApiTest {
    @AutoClose
    private static final Served SERVED = new Served();
    private static final Client CLIENT = SERVED.client();
    private static final JsonNode API = CLIENT.get("openapi.json").json();

    @Test
    void itHasEveryRouteAndParameterAndNoOther() {
        List<String> described = new ArrayList<>();
        API.get("paths").properties().forEach(path -> path.getValue().properties().forEach(operation -> described.add(
                operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey() + " "
                        + parameters(operation.getValue()).map(parameter -> parameter.get("name").asText()).toList())));

        assertThat(described).containsExactlyInAnyOrderElementsOf(SERVED.server().routes().stream()
                .filter(route -> route.kind() != Route.Kind.FILE)
                .map(route -> route.methods().get(0) + " " + route.path() + " " + route.parameters()).toList());
    }

    @Test
    void itHasEveryFormatAndPhase() {
        JsonNode validate = API.at("/paths/~1validate/post");

        assertThat(choices(validate, "format")).isEqualTo(Stream.of(Format.values()).map(String::valueOf).toList());
        assertThat(choices(validate, "phase"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Phase.values()).map(String::valueOf).toList());
        assertThat(Format.values()).allMatch(
                format -> validate.at("/responses/200/content").has(Validation.mediaType(format).split(";")[0]));
        assertThat(API.at("/info/version").asText()).isEqualTo("(unpackaged)");
    }

    @Test
    void thePageOffersEveryPhase() {
        assertThat(Pattern.compile("<option value=\"(.*?)\"").matcher(CLIENT.get("").text()).results()
                .map(option -> option.group(1).isEmpty() ? "all" : option.group(1)))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Phase.values()).map(String::valueOf).toList());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(API.findValuesAsText("$ref")).isNotEmpty().noneMatch(to -> API.at(to.substring(1)).isMissingNode());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', value = {
        "200 validate", "400 validate?format=pdf", "200 fix?format=json", "400 fix?assume-zone=Mars",
        "200 convert?format=json&to=L/s&assume-unit=cumec=m3/s", "422 convert?to=K",
        "200 units/check?code=m&code=cumec&code=ft3/s", "200 units/check?code=m&code=%25%25&code=foo&syntax=vounits",
        "200 units/convert?value=1&from=m&to=km", "422 units/convert?value=1&from=m&to=s", "200 units/search?q=flow",
        "200 units/search?q=pound", "200 units/translate?text=m/s&from=ucum&to=fits",
        "422 units/translate?text=cumec&from=ucum&to=fits", "200 rules", "200 health", "400 health?x"})
    void anAnswerIsAsDescribed(int status, String target) {
        JsonNode path = API.get("paths").get("/" + target.split("\\?")[0]);
        Reply reply = path.has("post") ? CLIENT.post(target, Assets.example()) : CLIENT.get(target);
        JsonNode described = resolved(path.elements().next().get("responses").get(Integer.toString(status)));
        ObjectNode schema = described.get("content").get(reply.header("Content-Type")).get("schema").deepCopy();
        schema.set("components", API.get("components"));

        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema)
                .validate(reply.json())).isEmpty();
        assertThat(described.path("headers").properties()).noneMatch(header -> reply.header(header.getKey()).isEmpty());
        assertThat(fields(reply.json())).filteredOn(name -> !name.contains(".")).isSubsetOf(fields(API));
    }

    private static List<String> fields(JsonNode value) {
        List<String> names = new ArrayList<>(value.properties().stream().map(Map.Entry::getKey).toList());
        value.forEach(child -> names.addAll(fields(child)));
        return names;
    }

    private static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? API.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static Stream<JsonNode> parameters(JsonNode operation) {
        return operation.path("parameters").valueStream().map(OpenApiTest::resolved);
    }

    private static List<String> choices(JsonNode operation, String name) {
        return parameters(operation).filter(parameter -> parameter.get("name").asText().equals(name))
                .flatMap(parameter -> parameter.at("/schema/enum").valueStream()).map(JsonNode::asText).toList();
    }
}
