package io.github.tsmlcheck.saxon.times;

import net.sf.saxon.om.Sequence;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.DateTimeValue;
import net.sf.saxon.value.SequenceType;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code f:is-zoned}. */
public final class IsZoned extends TimeFunction {
    public IsZoned() {
        super("is-zoned", SequenceType.SINGLE_BOOLEAN);
    }

    @Override
    Sequence apply(@Nullable DateTimeValue time) {
        return BooleanValue.get(time != null && time.hasTimezone());
    }
}
