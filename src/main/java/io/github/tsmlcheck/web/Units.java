package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.units.UnitQuestions;
import io.github.tsmlcheck.internal.units.UnitRefusal;
import io.github.tsmlcheck.internal.units.UnitVerdict;
import io.github.tsmlcheck.unit.syntax.Syntax;
import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.web.http.Answer;
import io.github.tsmlcheck.web.http.Json;
import io.github.tsmlcheck.web.http.Problem;
import io.github.tsmlcheck.web.http.Query;
import io.github.tsmlcheck.web.http.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The routes below {@code /units}, one for each subcommand of {@code tsmlcheck unit}. */
final class Units {
    private static final int LARGEST_CHARGE = 1000;

    private Units() {
    }

    static List<Route> routes() {
        return List.of(route("check", Units::check, "code", "syntax", "guess"),
                route("convert", Units::convert, "value", "from", "to", "molar-mass", "charge", "digits"),
                route("search", Units::search, "q"),
                route("translate", Units::translate, "text", "from", "to"));
    }

    private static Route route(String name, Function<Query, Object> question, String... parameters) {
        return Route.get("/units/" + name, List.of(parameters), query -> {
            try {
                return Answer.json(question.apply(query));
            } catch (UnitRefusal e) {
                String detail = String.valueOf(e.getMessage());
                throw e.isUsage() ? Problem.badRequest(detail) : Problem.unusable(detail, Map.of());
            }
        });
    }

    private static Object check(Query query) {
        boolean guess = query.flag("guess").orElse(false);
        Optional<Syntax> syntax =
                new UnitQuestions("", warning -> { }).syntaxToCheck(query.text("syntax").orElse("ucum"), guess);
        List<String> codes = query.all("code").isEmpty() ? List.of(query.required("code")) : query.all("code");
        return codes.stream().map(code -> new Json.Written(UnitVerdict.of(code, syntax, guess).toJson())).toList();
    }

    private static Object convert(Query query) {
        List<String> warnings = new ArrayList<>();
        UnitQuestions questions = new UnitQuestions("", warnings::add);
        UnitQuestions.Amount amount = questions.convert(UnitQuestions.number("The value", query.required("value")),
                query.required("from"), query.required("to"),
                questions.substance(query.text("molar-mass").orElse(null),
                        query.wholeNumber("charge", -LARGEST_CHARGE, LARGEST_CHARGE).orElse(null)),
                query.wholeNumber("digits", 1, UnitQuestions.MAX_DIGITS)
                        .orElse(Converter.DEFAULT_PRECISION.getPrecision()));
        return Json.object("value", amount.value(), "unit", amount.unit(), "warnings", warnings);
    }

    private static Object search(Query query) {
        return UnitQuestions.search(query.required("q")).stream().map(match -> {
            Map<String, Object> unit = Json.object("code", match.code(), "name", match.name());
            match.property().ifPresent(property -> unit.put("property", property));
            return unit;
        }).toList();
    }

    private static Object translate(Query query) {
        List<String> warnings = new ArrayList<>();
        String text = new UnitQuestions("", warnings::add)
                .translate(query.required("text"), query.required("from"), query.required("to"));
        return Json.object("text", text, "warnings", warnings);
    }
}
