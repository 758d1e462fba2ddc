package io.github.tsmlcheck.internal.findings;

import java.util.Map;
import java.util.Set;
import net.sf.saxon.om.NodeInfo;

/**
 * How a user wants findings treated.
 *
 * @param ignored rules and ids that are left out
 * @param regraded the severity to report for a rule or an id, in place of its own
 * @param maxListed how many findings of each id are listed; 0 lists all
 */
public record Policy(Set<String> ignored, Map<String, Severity> regraded, int maxListed, Adviser adviser) {
    /** Knows more of a document's publisher than the rules do, and so may word a finding better. */
    public interface Adviser {
        Adviser NONE = (id, node, wording) -> wording;

        Wording reword(String id, NodeInfo node, Wording wording);
    }

    boolean ignores(String id) {
        return ignored.contains(id) || ignored.contains(ListedFinding.ruleOf(id));
    }

    /** An id outranks its rule. A note that a check did not run stays one unless it is named itself. */
    Severity grade(String id, Severity own) {
        return regraded.getOrDefault(id,
                own == Severity.INFO ? own : regraded.getOrDefault(ListedFinding.ruleOf(id), own));
    }
}
