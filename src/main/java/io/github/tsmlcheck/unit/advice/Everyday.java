package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What measurements are usually in. It decides between readings: "MM" is millimeters, and hardly megameters. */
final class Everyday {
    /** The likelier of two that differ only in letter case comes first. */
    static final List<String> SYMBOLS = List.of(("m mm cm dm km um nm s ms us min h d g mg ug ng kg t L ML mL uL GL "
            + "K Pa hPa kPa MPa bar mbar dbar N kN J kJ MJ W kW mW MW V mV kV A mA S mS uS dS Hz kHz MHz GHz Ohm "
            + "mol mmol umol nmol eq meq ueq Bq mBq rad sr lx dB mho umho").split(" "));

    /** Units without prefixes whose codes nobody writes by chance. */
    private static final Set<String> UNMISTAKABLE =
            Set.of("Cel", "[degF]", "[NTU]", "[FNU]", "[CFU]", "[ppm]", "[ppb]", "[psi]", "deg", "atm");

    private static final Set<Dimension> DIMENSIONS = Stream.of(("1 m m2 m3 s /s g K rad m/s m/s2 m2/s m3/s g/s g/m2 "
            + "g/m3 g/m2/s g/m3/s /m /m2 /m3 /g /m2/s /m3/s m3/g Pa Pa/s Pa.s N J W J/m2 W/m2 W/m2/sr W/m2/K W/m/K "
            + "J/g J/g/K K/s K/m K.s V A C S S/m Ohm Ohm.m").split(" "))
            .map(code -> Ucum.parse(code).dimension()).collect(Collectors.toUnmodifiableSet());

    private Everyday() {
    }

    static boolean isCommon(String symbol) {
        return SYMBOLS.contains(symbol) || UNMISTAKABLE.contains(symbol);
    }

    static boolean isMeasured(Unit unit) {
        return DIMENSIONS.contains(unit.dimension());
    }
}
