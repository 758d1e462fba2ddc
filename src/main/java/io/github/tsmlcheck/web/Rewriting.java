package io.github.tsmlcheck.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Sources;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.report.Detail;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Format;
import io.github.tsmlcheck.internal.report.ReportWriter;
import io.github.tsmlcheck.internal.report.Totals;
import io.github.tsmlcheck.internal.rewrite.Account;
import io.github.tsmlcheck.internal.rewrite.AccountLine;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import io.github.tsmlcheck.internal.rewrite.verify.UnverifiedException;
import io.github.tsmlcheck.web.http.Answer;
import io.github.tsmlcheck.web.http.Buffer;
import io.github.tsmlcheck.web.http.Call;
import io.github.tsmlcheck.web.http.Json;
import io.github.tsmlcheck.web.http.Problem;
import io.github.tsmlcheck.web.http.Query;
import io.github.tsmlcheck.web.http.Route;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code POST /fix} and {@code POST /convert}. */
final class Rewriting {
    private static final String OUTPUT = "result";

    private final Settings settings;
    private final Checkers checkers;

    private interface Rewriter {
        Rewritten rewrite(byte[] source) throws IOException;
    }

    Rewriting(Settings settings, Checkers checkers) {
        this.settings = settings;
        this.checkers = checkers;
    }

    List<Route> routes() {
        return List.of(
                Route.post("/fix", List.of("format", "name", "assume-zone", "assume-time", "assume-unit", "no-data"),
                        this::fix),
                Route.post("/convert", List.of("format", "name", "to", "assume-unit", "no-data"), this::convert));
    }

    /** Has both stylesheets compiled. */
    void rehearse(Upload example) throws IOException {
        Assumed nothing = Assumed.of(Profile.NONE);
        Rewritten.convert(Rewritten.fix(example.bytes(), nothing).document().readAllBytes(), "L/s", nothing);
    }

    private Route.Task fix(Query query) {
        boolean json = wantsJson(query);
        String name = Uploads.name(query);
        Assumed assumed = assumed(query);
        return call -> {
            Upload upload = single(call, name);
            Rewritten result = rewritten(upload, source -> Rewritten.fix(source, assumed));
            if (!result.isInScope()) {
                throw refusal(result.report().findings().stream().findFirst(), upload,
                        "The document holds nothing of TimeseriesML or WaterML 2.0.");
            }
            // A profile decides what counts among the findings that remain.
            DocumentReport remaining = checker().checkFrom(result::document, OUTPUT);
            Map<String, Object> account = account(result, Account.ofFix(result, remaining, upload.name(), OUTPUT));
            account.putAll(Json.object("hints", notes(result.hints()), "report", inJson(remaining)));
            return answer(result, json, account, call).with(Validation.VERDICT, remaining.verdict().toString());
        };
    }

    private Route.Task convert(Query query) {
        boolean json = wantsJson(query);
        String name = Uploads.name(query);
        String unit = query.text("to").or(() -> settings.profile().value(OptionKey.TO))
                .orElseGet(() -> query.required("to"));
        Assumed assumed = assumed(query);
        return call -> {
            Upload upload = single(call, name);
            Rewritten result = rewritten(upload, source -> Rewritten.convert(source, unit, assumed));
            long converted = result.notes().stream().filter(AccountLine::done).count();
            if (converted == 0) {
                throw Problem.unusable(result.notes().isEmpty()
                        ? "The document holds no series of TimeseriesML or WaterML 2.0."
                        : "No series can be converted to \"" + unit + "\".", Map.of("notes", notes(result.notes())));
            }
            return answer(result, json, account(result, Account.ofConvert(result, upload.name())), call)
                    .with("Tsmlcheck-Series-Left", Long.toString(result.notes().size() - converted));
        };
    }

    private static boolean wantsJson(Query query) {
        return query.oneOf("format", List.of("xml", "json")).equals(Optional.of("json"));
    }

    private Assumed assumed(Query query) {
        // In a query, the + of +10:00 reads as a space.
        String zone = query.text("assume-zone").map(text -> text.replaceFirst("^ (?=[0-9])", "+")).orElse(null);
        try {
            return Assumed.stated(zone, query.text("assume-time").orElse(null), query.all("assume-unit"),
                    query.all("no-data")).over(settings.profile());
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        }
    }

    private Upload single(Call call, String name) {
        List<Upload> uploads = Uploads.of(call, name);
        if (uploads.size() > 1 || Sources.isZip(uploads.get(0).bytes())) {
            throw Problem.unusable("One document is rewritten at a time; "
                    + (uploads.size() > 1 ? "send each file by itself." : "unpack the archive, and send one."),
                    Map.of());
        }
        call.reserve(Weight.toRewrite(Weight.size(uploads, settings.capacity().maxBody())));
        return uploads.get(0);
    }

    private Rewritten rewritten(Upload upload, Rewriter rewriter) {
        try {
            return rewriter.rewrite(upload.bytes());
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        } catch (UnverifiedException e) {
            throw Problem.unusable(String.valueOf(e.getMessage()), Map.of());
        } catch (IOException e) {
            throw refusal(upload.check(checker()).findings().stream()
                    .filter(finding -> List.of("well-formed", "input").contains(finding.rule())).findFirst(), upload,
                    "The document cannot be rewritten: " + e.getMessage());
        }
    }

    private Checker checker() {
        return checkers.get(Checkers.Choices.of(Detail.NONE, Optional.of(Rewritten.LISTED_PER_ID)));
    }

    private static Problem refusal(Optional<ListedFinding> cause, Upload upload, String otherwise) {
        return Problem.unusable(cause.map(finding -> Account.ofRefusal(finding, upload.name())).orElse(otherwise),
                Map.of());
    }

    private static Map<String, Object> account(Rewritten result, String text) {
        return Json.object("changed", result.isChanged(), "summary", text.lines().reduce("", (before, last) -> last),
                "account", text, "notes", notes(result.notes()));
    }

    private static List<Map<String, Object>> notes(List<AccountLine> lines) {
        return lines.stream().map(line -> Json.object("done", line.done(), "line", line.line(),
                "column", line.column(), "places", line.places(), "message", line.message())).toList();
    }

    private static Json.Written inJson(DocumentReport report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportWriter writer = Format.JSON.open(out, false, Map.of());
        Totals totals = new Totals();
        totals.add(report);
        writer.write(report);
        writer.finish(totals);
        return new Json.Written(out.toString(UTF_8));
    }

    /** The document keeps its encoding, so JSON has it in base 64. */
    private static Answer answer(Rewritten result, boolean json, Map<String, Object> account, Call call)
            throws IOException {
        Buffer out = call.newBuffer();
        if (json) {
            account.put("document", result.document());
            Json.write(account, out);
            return Answer.of(Answer.JSON, out);
        }
        result.document().transferTo(out);
        return Answer.of("application/xml", out).with("Content-Disposition", "attachment");
    }
}
