package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.input.fold.Distinctions;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What the stylesheets tell apart: numbers that may mark a gap, and times at which a region has different offsets. */
final class RepairDistinctions implements Distinctions {
    /** Besides the reader's own markers, and numbers that repeat one digit. 0 is often given with a nil reason. */
    private static final double[] SUSPECTS = {-7999, 0, 6999, 7999, 2147483647, 2147483648.0, 4294967295.0};
    private static final double LEAST_REPETITION = 111;
    /** Covers any offset, a time of day that is assumed, and the day to either side at which zones.xsl looks. */
    private static final int DAYS_AROUND_CHANGE = 3;

    private final double[] markers;
    private final @Nullable ZoneRules region;
    private LocalDateTime eraStart = LocalDateTime.MAX;
    private LocalDateTime eraEnd = LocalDateTime.MIN;
    private String era = "";

    /** The zone is as the user wrote it, and may be none that exists. */
    RepairDistinctions(List<Double> gaps, String zone) {
        markers = DoubleStream.concat(gaps.stream().mapToDouble(gap -> gap), DoubleStream.of(SUSPECTS)).sorted()
                .toArray();
        region = zone.contains("/") && ZoneId.getAvailableZoneIds().contains(zone) ? ZoneId.of(zone).getRules() : null;
    }

    @Override
    public boolean setsApart(double number) {
        return Arrays.binarySearch(markers, number) >= 0 || repeatsOneDigit(Math.abs(number));
    }

    /** An era lies within one year, and well between two changes of the clocks. */
    @Override
    public @Nullable String eraOf(long localSeconds) {
        if (region == null) {
            return era;
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(localSeconds, 0, ZoneOffset.UTC);
        if (!time.isBefore(eraStart) && time.isBefore(eraEnd)) {
            return era;
        }
        ZoneOffsetTransition last = region.previousTransition(time.toInstant(ZoneOffset.UTC).plusNanos(1));
        ZoneOffsetTransition next = region.nextTransition(time.toInstant(ZoneOffset.UTC));
        LocalDateTime newYear = time.toLocalDate().withDayOfYear(1).atStartOfDay();
        LocalDateTime from = last == null ? newYear : last.getDateTimeAfter().plusDays(DAYS_AROUND_CHANGE);
        LocalDateTime to = next == null ? LocalDateTime.MAX : next.getDateTimeBefore().minusDays(DAYS_AROUND_CHANGE);
        eraStart = from.isAfter(newYear) ? from : newYear;
        eraEnd = to.isBefore(newYear.plusYears(1)) ? to : newYear.plusYears(1);
        era = eraStart.toString();
        return !time.isBefore(eraStart) && time.isBefore(eraEnd) ? era : null;
    }

    /** Only a number close to so many ninths of a power of ten can, which spares most from being written out. */
    private static boolean repeatsOneDigit(double size) {
        if (size < LEAST_REPETITION || Double.isInfinite(size)) {
            return false;
        }
        double ninths = 9 * size / Math.pow(10, Math.floor(Math.log10(size)) + 1);
        return Math.abs(ninths - Math.rint(ninths)) < 0.01
                && BigDecimal.valueOf(size).stripTrailingZeros().unscaledValue().toString().matches("(.)\\1+");
    }
}
