package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.delivery.Sources;
import io.github.tsmlcheck.internal.findings.Catalogue;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Format;
import io.github.tsmlcheck.internal.report.ReportWriter;
import io.github.tsmlcheck.internal.report.Totals;
import io.github.tsmlcheck.web.http.Answer;
import io.github.tsmlcheck.web.http.Buffer;
import io.github.tsmlcheck.web.http.Call;
import io.github.tsmlcheck.web.http.Problem;
import io.github.tsmlcheck.web.http.Query;
import io.github.tsmlcheck.web.http.Route;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** {@code POST /validate}. */
final class Validation {
    static final String VERDICT = "Tsmlcheck-Verdict";
    private static final int MOST_PER_RULE = 1_000_000;

    private final Settings settings;
    private final Checkers checkers;
    private final Set<String> rulesAndIds = Catalogue.rulesAndIds();

    Validation(Settings settings, Checkers checkers) {
        this.settings = settings;
        this.checkers = checkers;
    }

    Route route() {
        return Route.post("/validate",
                List.of("format", "name", "phase", "ignore", "max-per-rule", "no-schema", "fail-on"), this::prepare);
    }

    /** Makes the reports that the page and most programs ask for, and drops them. */
    void rehearse(Source example) throws IOException {
        for (Format format : List.of(Format.JSON, Format.HTML)) {
            write(List.of(example), checkers.get(Checkers.Choices.of(format.detail(), Optional.empty())), format,
                    Map.of(), OutputStream.nullOutputStream());
        }
    }

    static String mediaType(Format format) {
        return switch (format) {
            case JSON -> Answer.JSON;
            case SARIF -> "application/sarif+json";
            case HTML -> "text/html;charset=utf-8";
            case SVRL, JUNIT -> "application/xml";
            default -> "text/plain;charset=utf-8";
        };
    }

    private Route.Task prepare(Query query) {
        Format format = query.oneOf("format", List.of(Format.values())).orElse(Format.JSON);
        String name = Uploads.name(query);
        Checkers.Choices choices = new Checkers.Choices(format.detail(), query.oneOf("phase", List.of(Phase.values())),
                ignored(query), query.wholeNumber("max-per-rule", 0, MOST_PER_RULE), query.flag("no-schema"));
        Optional<String> cap = choices.maxPerRule().map(String::valueOf)
                .or(() -> settings.profile().value(OptionKey.MAX_PER_RULE));
        Map<String, String> parameters = new HashMap<>(Map.of("version", settings.version(), "fail-on",
                query.oneOf("fail-on", List.of(Severity.ERROR, Severity.WARNING)).map(String::valueOf)
                        .or(() -> settings.profile().value(OptionKey.FAIL_ON)).orElse("error")));
        cap.ifPresent(number -> parameters.put("max-per-rule", number));
        return call -> {
            List<Source> sources = sources(call, name);
            long size = Weight.size(sources, settings.capacity().maxBody());
            call.reserve(Weight.toCheck(size) + Weight.toOpen(call.bodyLength())
                    + cap.map(most -> Weight.toList(size, Integer.parseInt(most))).orElse(0L));
            return answer(sources, checkers.get(choices), format, parameters, call.newBuffer());
        };
    }

    /** A misspelt word would ignore nothing, and the user would not know why. Own rules may have any id. */
    private Optional<Set<String>> ignored(Query query) {
        Set<String> words = query.all("ignore").stream().flatMap(list -> Stream.of(list.split(",")))
                .map(String::strip).filter(word -> !word.isEmpty()).collect(Collectors.toUnmodifiableSet());
        for (String word : words) {
            if (!rulesAndIds.contains(word) && settings.profile().values(OptionKey.RULES).isEmpty()) {
                throw Problem.badRequest("ignore names " + Phrases.quote(word)
                        + ", which is no rule or id; /rules lists them.");
            }
        }
        return query.all("ignore").isEmpty() ? Optional.empty() : Optional.of(words);
    }

    private List<Source> sources(Call call, String name) {
        List<Source> sources = new ArrayList<>();
        for (Upload upload : Uploads.of(call, name)) {
            sources.addAll(Sources.isZip(upload.bytes())
                    ? Sources.inArchive(upload.name(), upload.bytes(), settings.capacity().maxBody())
                    : List.of(upload));
            Uploads.requireFew(sources.size());
        }
        return sources;
    }

    private static Answer answer(List<Source> sources, Checker checker, Format format, Map<String, String> parameters,
            Buffer out) throws IOException {
        boolean packed = format.isPerDocument() && sources.size() > 1;
        Set<Verdict> verdicts =
                packed ? writeEach(sources, checker, format, out) : write(sources, checker, format, parameters, out);
        Verdict worst = Stream.of(Verdict.UNCHECKED, Verdict.INVALID).filter(verdicts::contains).findFirst()
                .orElse(Verdict.VALID);
        Answer answer = Answer.of(packed ? "application/zip" : mediaType(format), out).with(VERDICT, worst.toString());
        return format == Format.HTML ? answer.with(Answer.POLICY, Assets.REPORT_POLICY) : answer;
    }

    static Set<Verdict> write(List<Source> sources, Checker checker, Format format, Map<String, String> parameters,
            OutputStream out) throws IOException {
        ReportWriter writer = format.open(out, false, parameters);
        Totals totals = new Totals();
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        for (Source source : sources) {
            DocumentReport report = source.check(checker);
            totals.add(report);
            verdicts.add(report.verdict());
            writer.write(report);
        }
        writer.finish(totals);
        return verdicts;
    }

    /** A ZIP archive in place of the command line's folder. */
    private static Set<Verdict> writeEach(List<Source> sources, Checker checker, Format format, OutputStream out)
            throws IOException {
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        Set<String> taken = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Source source : sources) {
                String stem = source.shortName().toString().replace(File.separatorChar, '/');
                String name = stem + "." + format;
                for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
                    name = stem + "-" + n + "." + format;
                }
                zip.putNextEntry(new ZipEntry(name));
                verdicts.addAll(write(List.of(source), checker, format, Map.of(), zip));
            }
        }
        return verdicts;
    }
}
