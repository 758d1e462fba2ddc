package io.github.tsmlcheck.unit.advice;

import java.util.List;
import java.util.stream.Stream;

/**
 * One way to put a text, or a piece of one, in UCUM.
 *
 * @param reasons what had to change
 * @param certain whether the writer cannot have meant anything else
 */
record Reading(String code, List<String> reasons, boolean certain) {

    static Reading unchanged(String code) {
        return new Reading(code, List.of(), true);
    }

    static Reading of(String code, String reason, boolean certain) {
        return new Reading(code, List.of(reason), certain);
    }

    /** This reading with another after it. */
    Reading then(Reading next) {
        return new Reading(code + next.code, Stream.concat(reasons.stream(), next.reasons.stream()).distinct().toList(),
                certain && next.certain);
    }

    Reading withCode(String newCode) {
        return new Reading(newCode, reasons, certain);
    }

    Reading because(String reason, boolean stillCertain) {
        return then(of("", reason, stillCertain));
    }

    /** The one change that leaves no reason behind is the dropping of a space beside a bracket. */
    Suggestion toSuggestion() {
        return new Suggestion(code, reasons.isEmpty() ? "UCUM has no spaces" : String.join("; ", reasons));
    }

    Reading doubted() {
        return new Reading(code, reasons, false);
    }
}
