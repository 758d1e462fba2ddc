package io.github.tsmlcheck.internal.input.fold;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers with which a rule may compare a value. Two values are alike if no absolute zero lies between them, and
 * neither may mark a gap.
 */
final class Landmarks {
    /** In degrees Fahrenheit, Celsius and Réaumur, and in all units that have no offset. */
    private static final double[] ABSOLUTE_ZEROS = {-459.67, -273.15, -218.52, 0};
    /** Each starts with a character that no XML text has. */
    private static final String[] PLACES =
            IntStream.rangeClosed(0, ABSOLUTE_ZEROS.length).mapToObj(place -> "\uFFFF" + place).toArray(String[]::new);
    /** From here on lie the fill values of netCDF and GRIB. */
    private static final double HUGE = 1e20;
    private static final int MAX_MARKERS = 1000;

    /** Sorted. A marker may be declared after the values, so the customary ones are kept apart from the start. */
    private double[] markers = {-2147483648.0, -2147483647, -999999999, -99999999, -9999999, -999999, -99999.99,
        -99999.9, -99999, -32768, -32767, -9999.999, -9999.99, -9999.9, -9999, -9998, -8888, -7777, -6999, -999.999,
        -999.99, -999.9, -999, -99.99, -99.9, -99, -9, -1, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 32767, 65535,
        99999, 99999.9, 999999, 9999999, 99999999, 999999999};
    private boolean mayBeAnywhere;
    private boolean zeroMayBeAnywhere;
    private double lowestPlaced = Double.POSITIVE_INFINITY;
    private double highestPlaced = Double.NEGATIVE_INFINITY;
    private boolean hasPlacedNegative;
    private boolean cameTooLate;

    /** Null if the number is like no other. */
    @Nullable String placeOf(double number) {
        if (mayBeAnywhere || (zeroMayBeAnywhere && number < 0) || isMarker(number)) {
            return null;
        }
        lowestPlaced = Math.min(lowestPlaced, number);
        highestPlaced = Math.max(highestPlaced, number);
        hasPlacedNegative |= number < 0;
        int place = ABSOLUTE_ZEROS.length;
        while (place > 0 && number < ABSOLUTE_ZEROS[place - 1]) {
            place--;
        }
        return PLACES[place];
    }

    /** Starts on a series or a list. The unit of one applies to no other. */
    void enter() {
        hasPlacedNegative = false;
    }

    /** Notes a unit such as mCel, whose absolute zero may be any negative number. */
    void addScaledTemperature(boolean mayApplyToEarlier) {
        zeroMayBeAnywhere = true;
        cameTooLate |= mayApplyToEarlier && hasPlacedNegative;
    }

    void addMarker(double number) {
        if (markers.length == MAX_MARKERS) {
            addUnknownMarker();
        } else if (!isMarker(number)) {
            cameTooLate |= lowestPlaced <= number && number <= highestPlaced;
            markers = DoubleStream.concat(Arrays.stream(markers), DoubleStream.of(number)).sorted().toArray();
        }
    }

    void addUnknownMarker() {
        mayBeAnywhere = true;
        cameTooLate |= lowestPlaced <= highestPlaced;
    }

    /** Whether a landmark was met after values that it may tell apart had been taken for alike. */
    boolean cameTooLate() {
        return cameTooLate;
    }

    private boolean isMarker(double number) {
        return Math.abs(number) >= HUGE || Arrays.binarySearch(markers, number) >= 0;
    }
}
