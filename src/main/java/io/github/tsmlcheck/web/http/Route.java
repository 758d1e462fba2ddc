package io.github.tsmlcheck.web.http;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** A path, the parameters that it takes, and what answers it. */
public record Route(Kind kind, String path, List<String> parameters, Endpoint endpoint) {
    public enum Kind {
        /** A part of the page. */
        FILE,
        /** A GET that is answered at once. */
        LOOK_UP,
        /** A POST whose body waits for a job. */
        WORK
    }

    public interface Endpoint {
        /** Reads the parameters, so that a wrong one is refused before the body is sent. */
        Task prepare(Query query);
    }

    public interface Task {
        Answer run(Call call) throws IOException;
    }

    public static Route file(String path, Answer answer) {
        return new Route(Kind.FILE, path, List.of(), query -> call -> answer);
    }

    public static Route get(String path, List<String> parameters, Function<Query, Answer> lookUp) {
        return new Route(Kind.LOOK_UP, path, parameters, query -> call -> lookUp.apply(query));
    }

    public static Route post(String path, List<String> parameters, Endpoint endpoint) {
        return new Route(Kind.WORK, path, parameters, endpoint);
    }

    public List<String> methods() {
        return kind == Kind.WORK ? List.of("POST") : List.of("GET", "HEAD");
    }
}
