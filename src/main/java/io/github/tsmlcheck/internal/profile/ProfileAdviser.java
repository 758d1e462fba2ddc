package io.github.tsmlcheck.internal.profile;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Policy;
import io.github.tsmlcheck.internal.findings.Wording;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.om.NodeInfo;

/** Puts what a profile states in place of the rules' own guesses. It rewords findings, and never adds or drops one. */
public record ProfileAdviser(Profile profile) implements Policy.Adviser {
    @Override
    public Wording reword(String id, NodeInfo node, Wording wording) {
        return Habit.behind(id, node).flatMap(habit -> habit.written().stream()
                .flatMap(written -> advise(id, habit.kind(), written, wording).stream()).findFirst()).orElse(wording);
    }

    private Optional<Wording> advise(String id, Habit.Kind kind, String written, Wording own) {
        String quoted = Phrases.quote(written);
        return switch (kind) {
            case UNIT -> stated(profile.units(), written).map(code -> advice(own, code, id.endsWith(".no-code")
                    ? "uom has no code attribute, and the profile says what " + quoted + " means; add code="
                    : "The profile says what the unit " + quoted + " means; write "));
            case TERM -> stated(profile.terms(), written)
                    .map(uri -> advice(own, uri, "The profile says which term " + quoted + " stands for; link to "));
            case TITLE -> Optional.ofNullable(profile.titles().get(written)).map(title -> advice(own, title,
                    "The link to " + quoted + " has no title, and the profile gives one; add xlink:title="));
            // The offset of a region depends on the date, and is left to fix.
            case ZONE -> profile.value(OptionKey.ASSUME_ZONE).filter(zone -> !zone.contains("/")).map(zone ->
                    advice(own, written + zone, quoted + " has no time zone, and the profile gives one; write "));
            case GAP_MARKER -> isGapMarker(written) ? Optional.of(new Wording("The profile says that " + quoted
                    + " marks a gap; write a null with its reason, as fix does.", own.requirement(), null, own.test()))
                    : Optional.empty();
            case BARE_DATE -> Optional.empty();
        };
    }

    private boolean isGapMarker(String written) {
        return profile.values(OptionKey.NO_DATA).stream().map(Habit::plainNumber)
                .anyMatch(Habit.plainNumber(written)::equals);
    }

    private static Optional<String> stated(Map<String, String> meanings, String written) {
        return Optional.ofNullable(meanings.get(written)).filter(meaning -> !meaning.equals(written));
    }

    private static Wording advice(Wording own, String suggestion, String opening) {
        return new Wording(opening + Phrases.quote(suggestion) + ".", own.requirement(), suggestion, own.test());
    }
}
