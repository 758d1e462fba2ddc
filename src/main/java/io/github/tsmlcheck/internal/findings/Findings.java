package io.github.tsmlcheck.internal.findings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.type.Type;

/**
 * Collects the findings of one document from every check. It counts them all, and tells a check beforehand whether one
 * will be listed, so that a fault on each of a million points costs no million messages. For one thread at a time.
 */
public final class Findings {
    private final Policy policy;
    private final Map<String, Tally> tallies = new HashMap<>();
    private final List<Listed> listed = new ArrayList<>();
    private final NodePaths paths = new NodePaths();
    private boolean hasFolded;

    public record Total(String id, Severity severity, long count) {
    }

    /** The prefixes are those of the findings' paths. */
    public record Outcome(List<ListedFinding> listed, List<Total> totals, Map<String, String> namespaceByPrefix) {
        public long count(Severity severity) {
            return totals.stream().filter(total -> total.severity() == severity).mapToLong(Total::count).sum();
        }
    }

    private record Listed(String id, Tally tally, Place place, Wording wording) {
    }

    private static final class Tally {
        private final boolean ignored;
        private final BitSet elements = new BitSet();
        /** As the checks see it, which decides what explains what. */
        private Severity severity;
        private Severity reported;
        private long count;
        private long admitted;

        Tally(Severity severity, boolean ignored) {
            this.severity = severity;
            reported = severity;
            this.ignored = ignored;
        }
    }

    public Findings(Policy policy) {
        this.policy = policy;
    }

    /** Counts a finding, for each node that this one stands for. If true, the caller goes on to {@link #list} it. */
    public boolean admit(String id, Severity severity, NodeInfo node) {
        Tally tally = tally(id, severity);
        tally.elements.set(elementNumber(node));
        long weight = Folds.weight(node);
        tally.count += weight;
        if (tally.ignored || weight == 0) {
            return false;
        }
        hasFolded |= weight > 1;
        return ++tally.admitted <= policy.maxListed() || policy.maxListed() == 0;
    }

    /** Whether a finding that counts lies on points that were left out of the tree, and so cannot be listed. */
    public boolean hasFolded() {
        return hasFolded;
    }

    public void list(String id, NodeInfo node, Wording wording) {
        Place place = new Place(
                Math.max(node.getLineNumber(), 0), Math.max(node.getColumnNumber(), 0), paths.of(node));
        listed.add(new Listed(id, tally(id, Severity.ERROR), place, policy.adviser().reword(id, node, wording)));
        HeapWatch.check(listed.size());
    }

    /** Records why the document could not be checked. That cannot be ignored. */
    public void refuse(String id, Severity severity, int line, int column, String message) {
        Tally tally = new Tally(severity, false);
        tally.count = 1;
        tallies.put(id, tally);
        listed.add(new Listed(id, tally, new Place(line, column, "/"), new Wording(message)));
    }

    /** Whether this id was found on an element or one of its attributes, even if it is ignored or beyond the cap. */
    public boolean has(String id, NodeInfo node) {
        Tally tally = tallies.get(id);
        return tally != null && tally.elements.get(elementNumber(node));
    }

    /** The numbers of the elements on which these rules or ids, ignored and capped ones too, had this severity. */
    public BitSet elementsWith(Severity severity, String... rulesOrIds) {
        List<String> wanted = List.of(rulesOrIds);
        BitSet elements = new BitSet();
        tallies.forEach((id, tally) -> {
            if (tally.severity == severity && (wanted.contains(id) || wanted.contains(ListedFinding.ruleOf(id)))) {
                elements.or(tally.elements);
            }
        });
        return elements;
    }

    /** The numbers of the elements that have a finding of this severity that counts, listed or not. */
    public BitSet elementsReported(Severity severity) {
        BitSet elements = new BitSet();
        tallies.values().stream().filter(tally -> tally.reported == severity && !tally.ignored)
                .forEach(tally -> elements.or(tally.elements));
        return elements;
    }

    public boolean hasOtherSeverity(String id, Severity severity) {
        Tally tally = tallies.get(id);
        return tally != null && tally.severity != severity;
    }

    /** Whether any finding of this rule was made, even an ignored one. */
    public boolean hasRule(String rule) {
        return tallies.keySet().stream().anyMatch(id -> ListedFinding.ruleOf(id).equals(rule));
    }

    /** Makes errors of an id's warnings, once XML Schema has shown that their cause breaks a requirement. */
    public void raise(String id) {
        Tally tally = tally(id, Severity.ERROR);
        tally.severity = Severity.ERROR;
        tally.reported = policy.grade(id, Severity.ERROR);
    }

    public Outcome outcome() {
        List<ListedFinding> findings = listed.stream()
                .map(entry -> new ListedFinding(entry.id(), entry.tally().reported, entry.place(), entry.wording()))
                .sorted(Comparator.comparingInt(ListedFinding::line).thenComparingInt(ListedFinding::column))
                .toList();
        List<Total> totals = tallies.entrySet().stream()
                .filter(entry -> !entry.getValue().ignored && entry.getValue().count > 0)
                .map(entry -> new Total(entry.getKey(), entry.getValue().reported, entry.getValue().count))
                .sorted(Comparator.comparing(Total::id))
                .toList();
        return new Outcome(findings, totals, paths.namespaceByPrefix());
    }

    private Tally tally(String id, Severity severity) {
        Tally tally = tallies.get(id);
        if (tally == null) {
            tally = new Tally(severity, policy.ignores(id));
            tally.reported = policy.grade(id, severity);
            tallies.put(id, tally);
        }
        return tally;
    }

    /** The number in the tree of an element, or of the one that has an attribute. */
    public static int elementNumber(NodeInfo node) {
        NodeInfo owner = node.getNodeKind() == Type.ATTRIBUTE ? node.getParent() : node;
        return owner instanceof TinyNodeImpl tiny ? tiny.getNodeNumber() : 0;
    }
}
