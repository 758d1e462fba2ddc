package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.saxon.times.DateTimes;
import net.sf.saxon.value.DateTimeValue;
import org.jspecify.annotations.Nullable;

/**
 * Follows the times of one series as {@code f:out-of-order} does: each is compared with the last that has a zone, and
 * one without a zone only until there is such a one.
 */
final class Timeline {
    private @Nullable String form;
    /** Of all times of that form: whether they are valid, have a zone, and what their fields lack of the instant. */
    private boolean isValid;
    private boolean isZoned;
    private long secondsToAdd;
    private int nanosToAdd;

    private Anchor anchor = Anchor.NONE;
    private long anchorSeconds;
    private int anchorNanos;

    enum Order {
        NONE('0'), EARLIER('-'), SAME('1'), LATER('+'), UNKNOWN('?');

        /** Stands for it in a likeness. */
        final char mark;

        Order(char mark) {
            this.mark = mark;
        }
    }

    private enum Anchor { NONE, UNZONED, ZONED, UNKNOWN }

    /** Compares an item's time with the one before it, and notes whether the next is to be compared with this. */
    Order place(Item item) {
        TimeText time = item.time;
        if (!time.form().equals(form)) {
            learnForm(time);
        }
        if (!isValid || (!isZoned && anchor == Anchor.ZONED)) {
            return Order.NONE;
        }
        if (!isZoned && anchor == Anchor.UNKNOWN) {
            return Order.UNKNOWN;
        }
        Anchor own = isZoned ? Anchor.ZONED : Anchor.UNZONED;
        long seconds = time.seconds() + secondsToAdd;
        int nanos = time.nanos() + nanosToAdd;
        int step = seconds == anchorSeconds ? nanos - anchorNanos : Long.compare(seconds, anchorSeconds);
        Order order = anchor == Anchor.UNKNOWN ? Order.UNKNOWN : anchor != own ? Order.NONE
                : step > 0 ? Order.LATER : step == 0 ? Order.SAME : Order.EARLIER;
        item.isAnchor = true;
        anchor = own;
        anchorSeconds = seconds;
        anchorNanos = nanos;
        return order;
    }

    /** Says that a time may have gone by unread. */
    void lose() {
        anchor = Anchor.UNKNOWN;
    }

    private void learnForm(TimeText time) {
        form = time.form();
        DateTimeValue parsed = DateTimes.parse(time.written());
        isValid = parsed != null;
        if (parsed != null) {
            isZoned = parsed.hasTimezone();
            secondsToAdd = TimeText.secondsOf(parsed.getYear(), parsed.getMonth(), parsed.getDay())
                    + 3600L * parsed.getHour() + 60L * parsed.getMinute() + parsed.getSecond()
                    - (isZoned ? 60L * parsed.getTimezoneInMinutes() : 0) - time.seconds();
            nanosToAdd = parsed.getNanosecond() - time.nanos();
        }
    }
}
