package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.findings.Catalogue;
import io.github.tsmlcheck.web.http.Answer;
import io.github.tsmlcheck.web.http.Json;
import io.github.tsmlcheck.web.http.Route;
import java.util.List;
import java.util.Map;

/** {@code GET /rules}. */
final class RuleList {
    private RuleList() {
    }

    static Route route() {
        Answer list = Answer.json(Json.object("topics", Catalogue.topics().stream().map(RuleList::topic).toList()));
        return Route.get("/rules", List.of(), query -> list);
    }

    private static Map<String, Object> topic(Catalogue.Topic topic) {
        return Json.object("title", topic.title(), "paragraphs", topic.paragraphs(),
                "findings", topic.entries().stream().map(entry -> Json.object("id", entry.id(), "rule", entry.rule(),
                        "severity", entry.severity(), "summary", entry.summary(),
                        "requirements", entry.requirements())).toList());
    }
}
