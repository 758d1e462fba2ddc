package io.github.tsmlcheck.internal.rewrite.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a document says, as far as a rewrite must keep it. */
final class Contents {
    /** By their ids, and their order among those with one id. */
    final Map<String, Series> series = new LinkedHashMap<>();
    /** The numbers of SWE components, and GML quantities that are not a series' values. */
    final Amounts others = new Amounts();
    /** Numbers that may be declared as gaps: nil values, and the values of parameters. */
    final Set<Double> markers = new HashSet<>();
    /** Digests that do not depend on order: of the other amounts, and of every other text. */
    long othersDigest;
    long textDigest;

    static final class Series {
        final Words times = new Words();
        final Words baseTimes = new Words();
        final Amounts values = new Amounts();
        final List<UnitStatement> defaults = new ArrayList<>();
        long points;
    }

    /** Texts, and for each what is said about it. */
    static final class Amounts {
        final Words words = new Words();
        final List<Label> labels = new ArrayList<>();
    }

    /**
     * What is said about an amount.
     *
     * @param units empty if the default of its series applies
     * @param explained whether a nil reason goes with it
     */
    record Label(List<UnitStatement> units, Kind kind, boolean nil, boolean explained) {
    }

    enum Kind {
        POINT,
        DIFFERENCE,
        /** A component that stands where either may. */
        EITHER
    }

    /**
     * One element's word on a unit.
     *
     * @param code empty if it has none
     * @param otherClues its uom attribute, text, title and link
     */
    record UnitStatement(String code, List<String> otherClues) {
        String meaning(Map<String, String> stated) {
            return !code.isEmpty() ? stated.getOrDefault(code, code)
                    : otherClues.stream().map(stated::get).filter(Objects::nonNull).findFirst().orElse("");
        }
    }
}
