package io.github.tsmlcheck.saxon.times;

import net.sf.saxon.om.Sequence;
import net.sf.saxon.value.DateTimeValue;
import net.sf.saxon.value.EmptySequence;
import net.sf.saxon.value.SequenceType;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code f:date-time}. */
public final class DateTimeOf extends TimeFunction {
    public DateTimeOf() {
        super("date-time", SequenceType.OPTIONAL_DATE_TIME);
    }

    @Override
    Sequence apply(@Nullable DateTimeValue time) {
        return time == null ? EmptySequence.getInstance() : time;
    }
}
