package io.github.tsmlcheck.internal.rewrite.verify;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rewrite.verify.Contents.Label;
import io.github.tsmlcheck.internal.rewrite.verify.Contents.UnitStatement;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Requires of a rewritten document the same points, instants and quantities as its source, and no new error. */
public final class Verification {
    private final boolean converts;
    private final TimeComparison times;
    private final Map<String, String> units;
    private final Set<Double> gaps = new HashSet<>();

    /**
     * Takes what the user has stated, which the stylesheet has found usable.
     *
     * @param zone empty if none is stated; so is the time
     */
    public Verification(boolean converts, String zone, String time, Map<String, String> units, List<String> gaps) {
        this.converts = converts;
        times = new TimeComparison(zone, time);
        this.units = units;
        gaps.stream().map(Numbers::parse).filter(Objects::nonNull).forEach(this.gaps::add);
    }

    public void requireSameContents(Reader source, Reader result) throws IOException {
        CompletableFuture<Contents> read = Saxon.inBackground("verification", () -> {
            try {
                return ContentsReader.read(source);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Contents after = ContentsReader.read(result);
        Contents before = Saxon.await(read);
        require(before.series.keySet().equals(after.series.keySet()), "it has other series");
        for (Map.Entry<String, Contents.Series> entry : before.series.entrySet()) {
            Contents.Series old = entry.getValue();
            Contents.Series series = Objects.requireNonNull(after.series.get(entry.getKey()));
            String where = " in the series " + entry.getKey();
            require(old.points == series.points, "the number of points" + where + " has changed");
            compareTimes(old.times, series.times, where);
            compareTimes(old.baseTimes, series.baseTimes, where);
            compareAmounts(old.values, old.defaults, series.values, series.defaults, before.markers, where);
        }
        if (converts) {
            compareAmounts(before.others, List.of(), after.others, List.of(), before.markers, "");
        } else {
            require(before.othersDigest == after.othersDigest, "a number outside the values has changed");
        }
        require(before.textDigest == after.textDigest, "a text has changed that is no time, value or unit");
    }

    public static void requireNoNewError(Supplier<DocumentReport> source, DocumentReport result)
            throws UnverifiedException {
        Optional<ListedFinding> error = NewErrors.first(source, result);
        if (error.isPresent()) {
            throw new UnverifiedException("line " + error.get().line() + " would have a new error, "
                    + error.get().id() + ": " + error.get().message().replaceFirst("\\.$", ""));
        }
    }

    private void compareTimes(Words before, Words after, String where) throws UnverifiedException {
        require(before.size() == after.size(), "the number of times" + where + " has changed");
        Iterator<String> mended = after.iterator();
        for (String old : before) {
            String time = mended.next();
            if (converts ? !old.equals(time) : !times.isSame(old, time)) {
                throw new UnverifiedException(
                        "the time " + Phrases.quote(old) + where + " would become " + Phrases.quote(time));
            }
        }
    }

    private void compareAmounts(Contents.Amounts before, List<UnitStatement> oldDefaults, Contents.Amounts after,
            List<UnitStatement> defaults, Set<Double> markers, String where) throws UnverifiedException {
        require(before.words.size() == after.words.size(), "the number of values" + where + " has changed");
        // The reader makes one object of equal labels.
        IdentityHashMap<Label, IdentityHashMap<Label, AmountComparison>> comparisons = new IdentityHashMap<>(1);
        Iterator<String> words = after.words.iterator();
        int n = 0;
        for (String old : before.words) {
            String word = words.next();
            Label oldLabel = before.labels.get(n);
            Label label = after.labels.get(n++);
            AmountComparison comparison = comparisons.computeIfAbsent(oldLabel, key -> new IdentityHashMap<>(1))
                    .computeIfAbsent(label, key ->
                            new AmountComparison(or(oldLabel, oldDefaults), or(label, defaults), units, gaps, markers));
            if (!(converts ? comparison.isConverted(old, word) : comparison.isRepaired(old, word))) {
                throw new UnverifiedException("the value " + described(old, or(oldLabel, oldDefaults)) + where
                        + " would become " + described(word, or(label, defaults)));
            }
        }
    }

    private static Label or(Label label, List<UnitStatement> defaults) {
        return label.units().isEmpty() ? new Label(defaults, label.kind(), label.nil(), label.explained()) : label;
    }

    private static String described(String word, Label label) {
        return Phrases.quote(word) + label.units().stream().map(UnitStatement::code).filter(code -> !code.isEmpty())
                .distinct().map(code -> " " + code).collect(Collectors.joining(" or"));
    }

    private static void require(boolean holds, String otherwise) throws UnverifiedException {
        if (!holds) {
            throw new UnverifiedException(otherwise);
        }
    }
}
