package io.github.tsmlcheck.internal.rewrite.verify;

import io.github.tsmlcheck.internal.rewrite.verify.Contents.Kind;
import io.github.tsmlcheck.internal.rewrite.verify.Contents.Label;
import io.github.tsmlcheck.internal.rewrite.verify.Contents.UnitStatement;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Whether an amount, with all that is said about it, means after a rewrite what it meant before. */
final class AmountComparison {
    /** A converted value has ten significant digits or more. */
    private static final double TOLERANCE = 1e-9;

    private final Label before;
    private final Label after;
    private final Set<Double> statedGaps;
    private final Set<Double> declaredGaps;
    private final boolean unitsUntouched;
    private final boolean unitsEquivalent;
    private final boolean unitsWereUnknown;
    private final List<Way> ways = new ArrayList<>();

    private record Way(Converter there, Converter back) {
    }

    /** The labels hold the units that apply, be they defaults. */
    AmountComparison(Label before, Label after, Map<String, String> statedUnits, Set<Double> statedGaps,
            Set<Double> declaredGaps) {
        this.before = before;
        this.after = after;
        this.statedGaps = statedGaps;
        this.declaredGaps = declaredGaps;
        unitsUntouched = codes(before).equals(codes(after));
        boolean equivalent = before.units().size() == after.units().size();
        boolean unknown = false;
        for (int i = 0; i < Math.min(before.units().size(), after.units().size()); i++) {
            String old = before.units().get(i).meaning(statedUnits);
            String code = after.units().get(i).code();
            if (Ucum.isValid(old) && Ucum.isValid(code) && mayConvert(Ucum.parse(old), Ucum.parse(code))) {
                Unit from = Ucum.parse(old);
                Unit to = Ucum.parse(code);
                equivalent &= from.isEquivalentTo(to);
                ways.add(new Way(from.converterTo(to), to.converterTo(from)));
            } else if (!code.equals(before.units().get(i).code())) {
                unknown = true;
                equivalent &= !Ucum.isValid(old) && Ucum.isValid(code);
            }
        }
        unitsEquivalent = equivalent;
        unitsWereUnknown = unknown;
    }

    /** A repair keeps each number and its unit, or makes a null of a stated gap. */
    boolean isRepaired(String old, String word) {
        if (!unitsUntouched && !unitsEquivalent) {
            return false;
        }
        return old.equals(word) ? before.nil() == after.nil() || old.isEmpty()
                : statedGaps.contains(Numbers.parse(old)) && (after.nil() ? word.isEmpty() : word.equals("missing"));
    }

    /** An interval is two numbers, which may have changed places. */
    boolean isConverted(String old, String word) {
        if (old.equals(word) && unitsUntouched) {
            return before.nil() == after.nil();
        }
        if (unitsWereUnknown || ways.isEmpty() || before.nil() != after.nil()) {
            return false;
        }
        if (old.equals(word) && unitsEquivalent) {
            return true;
        }
        if (old.indexOf(' ') < 0 || before.kind() == Kind.POINT) {
            return isNumberConverted(old, word);
        }
        String[] bounds = old.split(" ", -1);
        String[] limits = word.split(" ", -1);
        if (bounds.length != limits.length) {
            return false;
        }
        return IntStream.range(0, bounds.length).allMatch(i -> isNumberConverted(bounds[i], limits[i]))
                || (bounds.length == 2 && isNumberConverted(bounds[0], limits[1])
                        && isNumberConverted(bounds[1], limits[0]));
    }

    private boolean isNumberConverted(String old, String word) {
        Double from = Numbers.parse(old);
        Double to = Numbers.parse(word);
        if (from == null || to == null || from.isNaN()) {
            return old.equals(word);
        }
        if (old.equals(word) && (before.explained() || statedGaps.contains(from) || declaredGaps.contains(from))) {
            return true;
        }
        if (before.kind() == Kind.POINT && (statedGaps.contains(from) || statedGaps.contains(to))) {
            return false;
        }
        for (Way way : ways) {
            if (!(before.kind() != Kind.DIFFERENCE && isPoint(way, from, to))
                    && !(before.kind() != Kind.POINT && isDifference(way, from, to))) {
                return false;
            }
        }
        return true;
    }

    /** Near the origin of one scale, only the other way round shows that two values agree. */
    private static boolean isPoint(Way way, double from, double to) {
        try {
            return isClose(way.there().convert(from), to) || isClose(way.back().convert(to), from);
        } catch (UnitException e) {
            return false;
        }
    }

    private static boolean isDifference(Way way, double from, double to) {
        try {
            return isClose(way.there().convertDifference(from), to);
        } catch (UnitException e) {
            return false;
        }
    }

    private static boolean isClose(double a, double b) {
        return a == b || Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
    }

    private static boolean mayConvert(Unit from, Unit to) {
        return from.isCommensurableWith(to) && from.annotations().equals(to.annotations());
    }

    private static List<String> codes(Label label) {
        return label.units().stream().map(UnitStatement::code).toList();
    }
}
