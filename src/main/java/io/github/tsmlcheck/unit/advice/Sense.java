package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.internal.Quantities;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How much sense a valid code makes as the unit of a measurement, from least to most. It decides between readings. */
enum Sense {
    NONE,
    /** Its dimension occurs. */
    POSSIBLE,
    /** It measures a named quantity. */
    MEASURED,
    /** It is as large as a usual unit of such a quantity. */
    USUAL;

    private static final Map<Dimension, List<Unit>> USUAL_UNITS = Quantities.ROWS.stream()
            .flatMap(row -> row.values().stream()).distinct().map(Ucum::parse)
            .collect(Collectors.groupingBy(Sense::withoutCounts));
    private static final Set<Dimension> OTHER_DIMENSIONS = Everyday.otherDimensions().stream()
            .map(code -> Ucum.parse(code).dimension()).collect(Collectors.toUnmodifiableSet());

    static Sense of(String code) {
        Unit unit = Ucum.parse(code);
        Dimension dimension = withoutCounts(unit);
        List<Unit> usual = USUAL_UNITS.get(dimension);
        if (usual == null) {
            return OTHER_DIMENSIONS.contains(dimension) ? POSSIBLE : NONE;
        }
        return usual.stream().anyMatch(unit::isEquivalentTo) ? USUAL : MEASURED;
    }

    /** Whether the dimension makes more sense than another. An unusual size is no reason to overrule a writer. */
    boolean outweighs(Sense other) {
        return compareTo(other) > 0 && other != MEASURED;
    }

    /** An arbitrary unit such as [CFU] goes wherever a count does. */
    private static Dimension withoutCounts(Unit unit) {
        Dimension dimension = unit.dimension();
        for (Map.Entry<String, Rational> power : unit.dimension().exponents().entrySet()) {
            if (power.getKey().startsWith("[")) {
                dimension = dimension.divide(Dimension.of(power.getKey()).pow(power.getValue()));
            }
        }
        return dimension;
    }
}
