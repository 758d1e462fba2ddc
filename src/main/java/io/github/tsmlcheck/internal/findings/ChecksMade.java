package io.github.tsmlcheck.internal.findings;

/**
 * Which checks a run made, so that a report can tell a requirement that passed from one that nobody looked at.
 *
 * @param schemaViolations how many faults XML Schema found, with those that are reported under a rule's id
 * @param complete false if anything kept the document, or a part of it, from being checked
 */
public record ChecksMade(Phase phase, Policy policy, boolean schemaApplied, long schemaViolations,
        boolean linksResolved, boolean complete) {
}
