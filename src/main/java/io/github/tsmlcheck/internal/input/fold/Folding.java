package io.github.tsmlcheck.internal.input.fold;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a document is to be folded.
 *
 * @param listed how many findings of one id may be listed
 * @param standards the namespaces whose series the rules check
 * @param isPredictable whether a namespace is sure to have no schema but ours; the user's may tell any points apart
 * @param traces whether to note the time and value of all that is left out, for plots and rewrites
 * @param distinctions null unless the document is to be rewritten
 */
public record Folding(int listed, Set<String> standards, Predicate<String> isPredictable, boolean traces,
        @Nullable Distinctions distinctions) {
    public Folding(int listed, Set<String> standards, Predicate<String> isPredictable, boolean traces) {
        this(listed, standards, isPredictable, traces, null);
    }
}
