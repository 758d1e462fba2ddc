package io.github.tsmlcheck.internal.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.NoDynamicContextException;
import net.sf.saxon.value.DateTimeValue;
import net.sf.saxon.value.Int64Value;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of times with each run cut down to its first and its last. In a run every time takes the same step from
 * the one before it, so the rules would say of those in the middle what they say of the last.
 *
 * @param positions where each of the kept times stood, counted from 1
 */
record TimeRuns(List<Item> kept, List<Int64Value> positions) {
    private enum Step {
        /** After a malformed time, or between a time with a zone and one without. */
        INCOMPARABLE,
        MALFORMED,
        LATER,
        NOT_LATER
    }

    static TimeRuns cutAll(SequenceIterator times) throws NoDynamicContextException {
        return cut(times, EnumSet.of(Step.MALFORMED, Step.LATER, Step.NOT_LATER));
    }

    /** Keeps every time that may be out of order. */
    static TimeRuns cutOrderly(SequenceIterator times) throws NoDynamicContextException {
        return cut(times, EnumSet.of(Step.MALFORMED, Step.LATER));
    }

    private static TimeRuns cut(SequenceIterator times, Set<Step> steps) throws NoDynamicContextException {
        List<Item> kept = new ArrayList<>();
        List<Int64Value> positions = new ArrayList<>();
        DateTimeValue previous = null;
        Step run = Step.INCOMPARABLE;
        long runLength = 0;
        long count = 0;
        for (Item item = times.next(); item != null; item = times.next()) {
            DateTimeValue time = DateTimes.parse(item.getStringValue());
            Step step = step(previous, time);
            Int64Value position = new Int64Value(++count);
            runLength = step == run ? runLength + 1 : 1;
            if (runLength > 2 && steps.contains(step)) {
                kept.set(kept.size() - 1, item);
                positions.set(positions.size() - 1, position);
            } else {
                kept.add(item);
                positions.add(position);
            }
            previous = time;
            run = step;
        }
        return new TimeRuns(kept, positions);
    }

    private static Step step(@Nullable DateTimeValue from, @Nullable DateTimeValue to)
            throws NoDynamicContextException {
        if (to == null) {
            return Step.MALFORMED;
        }
        if (from == null || from.hasTimezone() != to.hasTimezone()) {
            return Step.INCOMPARABLE;
        }
        return to.compareTo(from, 0) > 0 ? Step.LATER : Step.NOT_LATER;
    }
}
