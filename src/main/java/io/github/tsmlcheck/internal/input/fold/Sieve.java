package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.internal.findings.Fold;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/**
 * Decides which items of one series or list go into the tree, and what each stands for.
 *
 * <ul>
 * <li>The first few of each likeness are <em>counted</em>: enough to give every finding that can be listed. The last of
 * these stands in for all later ones, and has their weight.
 * <li>A rule may look at the items around a counted one, and at the last. So these go in as <em>witnesses</em>, of no
 * weight: what is found on them is ignored, since their own neighbours are gone.
 * </ul>
 */
final class Sieve {
    /** Bounds the memory where items all differ. To forget a likeness only keeps more items. */
    private static final int MAX_LIKENESSES = 4096;
    /** Spaces may cut a time into three entries, which a message puts together again. */
    private static final int WITNESSES_AFTER = 2;

    private final long quota;
    private final int head;
    private final Supplier<Fold> fold;
    private final @Nullable Supplier<Trace> newTrace;
    private @Nullable Trace trace;
    private final Map<String, Group> groups = new HashMap<>();
    private Group recent = new Group("");
    private int seen;
    private int written;
    private int sinceRestart;
    private int witnessesDue;
    private @Nullable Held anchor;
    private @Nullable Held last;

    /** The items of one likeness. */
    private static final class Group {
        private final String likeness;
        private long counted;
        private long folded;
        /** The last that was counted. */
        private Trace.StandIn standIn = new Trace.StandIn(0, 0, TimeText.NONE, Double.NaN);

        Group(String likeness) {
            this.likeness = likeness;
        }
    }

    /** An item that was left out, and may yet be needed as a witness. */
    private record Held(Item item, int position) {
    }

    /** Counts {@code quota} items of each likeness, after a head that is kept whatever it holds. */
    Sieve(long quota, int head, Supplier<Fold> fold, @Nullable Supplier<Trace> newTrace) {
        this.quota = quota;
        this.head = head;
        this.fold = fold;
        this.newTrace = newTrace;
    }

    void offer(Item item) throws XPathException {
        seen++;
        Group group = ++sinceRestart <= head || item.likeness == null ? null : groupOf(item.likeness);
        if (group == null || group.counted < quota) {
            count(item, group);
            return;
        }
        group.folded++;
        if (newTrace != null) {
            trace = trace == null ? newTrace.get() : trace;
            trace.add(seen - 1, item, group.standIn);
        }
        if (item.isAnchor) {
            anchor = null;
        } else if (last != null && last.item().isAnchor) {
            anchor = last;
        }
        last = new Held(item, seen);
        if (witnessesDue > 0) {
            writeWitnesses();
            witnessesDue--;
        }
    }

    /** Whether the latest item was left out. */
    boolean isLeavingOut() {
        return last != null;
    }

    /** Makes way for other content. Later items are not taken for like earlier ones. */
    void restart() throws XPathException {
        writeWitnesses();
        settle();
        sinceRestart = 0;
    }

    private void count(Item item, @Nullable Group group) throws XPathException {
        writeWitnesses();
        int number = item.write();
        written++;
        witnessesDue = WITNESSES_AFTER;
        if (group != null) {
            group.counted++;
            group.standIn = new Trace.StandIn(written - 1, number, item.time, item.value);
        }
    }

    private void writeWitnesses() throws XPathException {
        writeWitness(anchor);
        writeWitness(last);
        anchor = null;
        last = null;
    }

    private void writeWitness(@Nullable Held held) throws XPathException {
        if (held != null) {
            int leftOut = held.position() - ++written;
            fold.get().witness(held.item().write(), leftOut);
            if (trace != null) {
                trace.witness(written - 1, leftOut);
            }
        }
    }

    private Group groupOf(String likeness) {
        if (!likeness.equals(recent.likeness)) {
            if (groups.size() >= MAX_LIKENESSES) {
                settle();
            }
            recent = groups.computeIfAbsent(likeness, Group::new);
        }
        return recent;
    }

    private void settle() {
        for (Group group : groups.values()) {
            if (group.folded > 0) {
                fold.get().standIn(group.standIn.number(), group.folded);
            }
        }
        groups.clear();
        recent = new Group("");
    }
}
