package io.github.tsmlcheck.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.web.http.Answer;
import io.github.tsmlcheck.web.http.Route;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** The files of the page and the description of the API. They are read once; no request names a resource. */
final class Assets {
    private static final String REPORT_STYLE = "/io/github/tsmlcheck/xslt/reports/report.css";
    /** The HTML report holds its style sheet, and nothing else that a browser could apply or run. */
    private static final String OWN_STYLE = hash(read(REPORT_STYLE));
    private static final String NOTHING_ELSE =
            "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; ";
    static final String REPORT_POLICY = NOTHING_ELSE + "img-src data:; style-src " + OWN_STYLE;
    private static final String PAGE_POLICY = NOTHING_ELSE + "script-src 'self'; connect-src 'self'; "
            + "img-src 'self' data:; style-src 'self' " + OWN_STYLE
            + "; require-trusted-types-for 'script'; trusted-types report";
    private static final String CSS = "text/css;charset=utf-8";

    private Assets() {
    }

    static List<Route> routes(String version) {
        Answer description = Answer.of(Answer.JSON,
                new String(read("openapi.json"), UTF_8).replace("@VERSION@", version).getBytes(UTF_8));
        List<Route> routes = new ArrayList<>(List.of(
                Route.get("/openapi.json", List.of(), query -> description),
                Route.file("/", Answer.of("text/html;charset=utf-8", read("page/index.html"))
                        .with(Answer.POLICY, PAGE_POLICY)),
                Route.file("/report.css", Answer.of(CSS, read(REPORT_STYLE))),
                file("page.css", CSS), file("icon.svg", "image/svg+xml"), file("example.xml", "application/xml")));
        for (String script : List.of("main", "api", "dom", "documents", "rewrite", "units")) {
            routes.add(file(script + ".js", "text/javascript;charset=utf-8"));
        }
        return routes;
    }

    static byte[] example() {
        return read("page/example.xml");
    }

    private static Route file(String name, String type) {
        return Route.file("/" + name, Answer.of(type, read("page/" + name)));
    }

    private static String hash(byte[] text) {
        try {
            return "'sha256-" + Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(text))
                    + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] read(String resource) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
