package io.github.tsmlcheck.web.http;

import io.github.tsmlcheck.internal.findings.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;

/** The parameters of a request. Whatever is wrong with one is a {@link Problem} that says what it takes. */
public final class Query {
    private final Fields fields;

    private Query(Fields fields) {
        this.fields = fields;
    }

    /** An unknown parameter is refused, since the client would believe that it had an effect. */
    static Query of(Request request, Route route) {
        Fields fields;
        try {
            fields = Request.extractQueryParameters(request);
        } catch (RuntimeException e) {
            throw Problem.badRequest("The query is not percent-encoded UTF-8; write a % sign as %25.");
        }
        for (String name : fields.getNames()) {
            if (route.kind() != Route.Kind.FILE && !route.parameters().contains(name)) {
                throw Problem.badRequest(route.path() + " has no parameter " + Phrases.quote(name) + "; it takes "
                        + (route.parameters().isEmpty() ? "none" : String.join(", ", route.parameters())) + ".");
            }
        }
        return new Query(fields);
    }

    public List<String> all(String name) {
        return fields.getValuesOrEmpty(name);
    }

    public Optional<String> text(String name) {
        if (all(name).size() > 1) {
            throw Problem.badRequest("The parameter " + name + " is repeated; give it once.");
        }
        return all(name).stream().findFirst();
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> Problem.badRequest("The parameter " + name + " is missing."));
    }

    /** The choice whose {@code toString} is the value. */
    public <T> Optional<T> oneOf(String name, List<T> choices) {
        return text(name).map(value -> choices.stream().filter(choice -> choice.toString().equalsIgnoreCase(value))
                .findFirst().orElseThrow(() -> wrong(name, value,
                        choices.stream().map(Object::toString).collect(Collectors.joining(", ", "one of ", "")))));
    }

    /** A parameter without a value is true. */
    public Optional<Boolean> flag(String name) {
        return all(name).equals(List.of("")) ? Optional.of(true) : oneOf(name, List.of(true, false));
    }

    public Optional<Integer> wholeNumber(String name, int least, int most) {
        return text(name).map(value -> Optional.of(value).filter(text -> text.matches("-?[0-9]{1,9}"))
                .map(Integer::valueOf).filter(number -> number >= least && number <= most)
                .orElseThrow(() -> wrong(name, value, "a whole number from " + least + " to " + Phrases.number(most))));
    }

    public static Problem wrong(String name, String value, String expected) {
        return Problem.badRequest(name + " takes " + expected + ", not " + Phrases.quote(value) + ".");
    }
}
