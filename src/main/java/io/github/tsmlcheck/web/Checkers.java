package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.report.Detail;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes every checker of a server, offline, and keeps the latest, since one compiles own rules. Thread-safe. */
final class Checkers {
    private static final int KEPT = 16;

    private final Settings settings;
    private final Map<Choices, Checker> latest = new LinkedHashMap<>(KEPT, 1, true);

    /** All that a request can choose. The profile gives what is empty. */
    record Choices(Detail detail, Optional<Phase> phase, Optional<Set<String>> ignored, Optional<Integer> maxPerRule,
            Optional<Boolean> noSchema) {

        static Choices of(Detail detail, Optional<Integer> maxPerRule) {
            return new Choices(detail, Optional.empty(), Optional.empty(), maxPerRule, Optional.empty());
        }
    }

    /** Throws IllegalArgumentException, with a message for the user, if the profile cannot be used. */
    Checkers(Settings settings) {
        this.settings = settings;
        Choices plain = Choices.of(Detail.NONE, Optional.empty());
        latest.put(plain, build(plain));
    }

    synchronized Checker get(Choices choices) {
        Checker checker = latest.computeIfAbsent(choices, this::build);
        if (latest.size() > KEPT) {
            latest.remove(latest.keySet().iterator().next());
        }
        return checker;
    }

    private Checker build(Choices choices) {
        CheckOptions options = new CheckOptions().profile(settings.profile()).detail(choices.detail())
                .maxBytes(settings.capacity().maxBody()).offline(true).resolveLinks(false).allowPrivateAddresses(false);
        choices.phase().ifPresent(options::phase);
        choices.ignored().ifPresent(options::ignore);
        choices.maxPerRule().ifPresent(options::maxPerRule);
        choices.noSchema().ifPresent(without -> options.schema(!without));
        return options.build();
    }
}
