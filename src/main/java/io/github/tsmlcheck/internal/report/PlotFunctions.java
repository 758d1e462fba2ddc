package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.input.fold.Trace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Int64Value;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceExtent;

/** What {@code plot-data.xsl} needs to plot a folded series as it would the whole. That file describes both. */
final class PlotFunctions {
    private static final int NONE = -1;

    private PlotFunctions() {
    }

    static Sequence unfold(Sequence[] arguments) throws XPathException {
        Trace trace = Trace.of((NodeInfo) arguments[0].head());
        GroundedValue inTree = arguments[2].materialize();
        if (trace == null || inTree.getLength() == 0) {
            return inTree;
        }
        double[] numbers = Numbers.of(inTree);
        return new Numbers(switch (arguments[1].head().getStringValue()) {
            case "times" -> trace.spreadTimes(numbers);
            case "values" -> trace.spreadValues(numbers);
            default -> trace.spreadAlike(numbers);
        });
    }

    static Sequence notable(Sequence[] arguments) throws XPathException {
        double[] xs = Numbers.of(arguments[0].materialize());
        double[] ys = Numbers.of(arguments[1].materialize());
        double from = number(arguments[2]);
        double span = number(arguments[3]);
        int columns = (int) number(arguments[4]);
        int[] lowest = new int[columns + 1];
        Arrays.fill(lowest, NONE);
        int[] highest = lowest.clone();
        int[] firstNull = lowest.clone();
        BitSet begun = new BitSet();
        BitSet notable = new BitSet();
        for (int i = 0; i < ys.length; i++) {
            int column = span > 0 ? (int) ((xs[i] - from) / span * columns) : 0;
            if (!begun.get(column)) {
                begun.set(column);
                notable.set(i);
            }
            if (Double.isNaN(ys[i])) {
                firstNull[column] = firstNull[column] == NONE ? i : firstNull[column];
            } else {
                lowest[column] = lowest[column] == NONE || ys[i] < ys[lowest[column]] ? i : lowest[column];
                highest[column] = highest[column] == NONE || ys[i] > ys[highest[column]] ? i : highest[column];
            }
        }
        for (int[] picks : new int[][] {lowest, highest, firstNull}) {
            IntStream.of(picks).filter(i -> i != NONE).forEach(notable::set);
        }
        return SequenceExtent.makeSequenceExtent(notable.stream().mapToObj(i -> new Int64Value(i + 1L)).toList());
    }

    private static double number(Sequence argument) throws XPathException {
        return ((NumericValue) argument.head()).getDoubleValue();
    }
}
