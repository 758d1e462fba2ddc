package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says which fix command would mend findings, and how many. It knows, because it tries that on a copy in memory. */
final class FixAdvice {
    private static final int MAX_TRIALS = 3;
    private static final int MAX_BYTES = 8 << 20;
    private static final String ANY_ZONE = "Z";

    private final Checker checker;
    private final Profile profile;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<Set<String>, Long> documentsByIds = new HashMap<>();

    /** The promise is the number of findings whose id has a suggestion, or that a zone would mend. */
    private record Candidate(Source source, Map<String, Long> counts, long promise, long errors) {
        long total() {
            return counts.values().stream().mapToLong(Long::longValue).sum();
        }

        boolean lacksZones() {
            return counts.keySet().stream().anyMatch(id -> id.startsWith("time-zone."));
        }
    }

    FixAdvice(Checker checker, Profile profile) {
        this.checker = checker;
        this.profile = profile;
    }

    void consider(Source source, DocumentReport report) {
        Map<String, Long> counts = report.counts();
        if (counts.isEmpty() || source.file().isEmpty() || report.coverage().standards().isEmpty()) {
            return;
        }
        long promise = report.findings().stream()
                .filter(finding -> finding.suggestion().isPresent() || finding.rule().equals("time-zone"))
                .map(ListedFinding::id).distinct().mapToLong(id -> counts.getOrDefault(id, 0L)).sum();
        documentsByIds.merge(Set.copyOf(counts.keySet()), 1L, Long::sum);
        candidates.add(new Candidate(source, counts, promise, report.count(Severity.ERROR)));
        candidates.sort(Comparator.comparingLong(Candidate::promise).thenComparingLong(Candidate::errors).reversed());
        candidates.subList(Math.min(candidates.size(), MAX_TRIALS), candidates.size()).clear();
    }

    List<String> lines() {
        for (Candidate candidate : candidates) {
            try {
                Optional<byte[]> bytes = candidate.source().readAgain(MAX_BYTES);
                List<String> lines = bytes.isPresent() ? tried(candidate, bytes.get()) : untried(candidate);
                if (!lines.isEmpty()) {
                    return lines;
                }
            } catch (IOException | IllegalArgumentException e) {
                // fix would refuse this one, so it is not advised.
            }
        }
        return List.of();
    }

    private List<String> untried(Candidate candidate) {
        return candidate.promise() > 0 && candidate.source().file().filter(Files::isRegularFile).isPresent()
                ? List.of("This may mend some, but was not tried on so large a document:", command(candidate))
                : List.of();
    }

    private List<String> tried(Candidate candidate, byte[] bytes) throws IOException {
        Assumed assumed = Assumed.of(profile);
        Rewritten fixed = Rewritten.fix(bytes, assumed);
        Map<String, Long> mended = mended(candidate, fixed);
        List<String> lines = new ArrayList<>();
        if (!mended.isEmpty()) {
            long others = documentsByIds.entrySet().stream()
                    .filter(ids -> !Collections.disjoint(ids.getKey(), mended.keySet()))
                    .mapToLong(Map.Entry::getValue).sum() - 1;
            lines.add("As it stands, this mends " + share(mended, candidate) + (others == 0 ? ""
                    : "; " + Phrases.count(others, "other") + (others == 1 ? " has" : " have") + " the same kinds")
                    + ":");
            lines.add(command(candidate));
        }
        if (assumed.zone().isEmpty() && candidate.lacksZones()) {
            Assumed zoned = Assumed.stated(ANY_ZONE, null, List.of(), List.of()).over(profile);
            fixed = Rewritten.fix(bytes, zoned);
            Map<String, Long> withZone = mended(candidate, fixed);
            if (!withZone.equals(mended)) {
                lines.addAll(0, List.of("With the zone of its times, as Z, +10:00 or Europe/Rome, this mends "
                        + share(withZone, candidate) + ":", command(candidate) + " --assume-zone ZONE"));
            }
        }
        if (!fixed.hints().isEmpty() && profile.file().isEmpty()) {
            lines.addAll(0, List.of("Some can be mended once you state what the publisher means. This lists them:",
                    "  tsmlcheck init " + word(candidate.source().file().orElseThrow().toString())));
        }
        return lines;
    }

    private Map<String, Long> mended(Candidate candidate, Rewritten fixed) {
        Map<String, Long> mended = new HashMap<>();
        if (fixed.isChanged()) {
            Map<String, Long> left = checker.check(fixed.document(), candidate.source().name()).counts();
            candidate.counts().forEach((id, count) -> mended.put(id, count - left.getOrDefault(id, 0L)));
            mended.values().removeIf(count -> count <= 0);
        }
        return mended;
    }

    private static String share(Map<String, Long> mended, Candidate candidate) {
        return Phrases.number(mended.values().stream().mapToLong(Long::longValue).sum()) + " of the "
                + Phrases.count(candidate.total(), "finding") + " in this document"
                + (candidate.source().entryName().isPresent() ? ", once its archive is unpacked" : "");
    }

    private String command(Candidate candidate) {
        String file = word(candidate.source().entryName().orElse(candidate.source().name()));
        return "  tsmlcheck fix " + file + " --output " + file
                + profile.file().map(config -> " --config " + word(config.toString())).orElse("");
    }

    /** As a POSIX shell reads it, and never as an option. */
    private static String word(String name) {
        String path = name.startsWith("-") ? "./" + name : name;
        return path.matches("[\\p{L}\\p{N}_./:@%+=,-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
