package io.github.tsmlcheck.internal.input.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import org.jspecify.annotations.Nullable;

/**
 * The times and values of the items that were folded in one series or list. With it, what was worked out for each item
 * in the tree can be spread over all that the document has.
 */
public final class Trace {
    private static final String KEY = Trace.class.getName();
    private static final int BLOCK = 1 << 10;
    private static final double NANOS_PER_SECOND = 1e9;

    private final List<Block> blocks = new ArrayList<>();
    private final List<Kept> kept = new ArrayList<>();
    private int folded;

    /** An item that the tree has, after so many were left out. Those between two of these are in the tree too. */
    private record Kept(int index, int leftOutBefore) {
    }

    /** Many small arrays, so that none is ever copied. */
    private static final class Block {
        private final int[] positions = new int[BLOCK];
        private final int[] ordinals = new int[BLOCK];
        private final StandIn[] standIns = new StandIn[BLOCK];
        private final long[] seconds = new long[BLOCK];
        private final int[] nanos = new int[BLOCK];
        private final double[] values = new double[BLOCK];
    }

    /** The index counts the items in the tree from 0. The number is that by which the fold knows it. */
    record StandIn(int index, int number, TimeText time, double value) {
    }

    /** Takes a point that the tree lacks. */
    public interface LeftOut {
        /**
         * Points come in their order.
         *
         * @param ordinal counts the elements of the document from 1
         * @param standIn the number in the tree of the point that stands for it
         * @param value NaN unless it is a number that may differ from the stand-in's
         */
        void accept(int ordinal, int standIn, double value);
    }

    private interface Spread {
        double of(double standInsOwn, Block block, int slot);
    }

    static void attach(Map<Integer, Trace> traces, NodeInfo document) {
        traces.forEach((node, trace) -> document.getTreeInfo().setUserData(KEY + node, trace));
        document.getTreeInfo().setUserData(KEY, new TreeMap<>(traces).values().toArray(Trace[]::new));
    }

    /** Null if nothing in this element was folded, or no trace was asked for. */
    public static @Nullable Trace of(NodeInfo element) {
        return element instanceof TinyNodeImpl tiny
                ? (Trace) element.getTreeInfo().getUserData(KEY + tiny.getNodeNumber()) : null;
    }

    /** Those of a document, in its order. */
    public static List<Trace> all(NodeInfo document) {
        Trace[] traces = (Trace[]) document.getTreeInfo().getUserData(KEY);
        return traces == null ? List.of() : List.of(traces);
    }

    public void forEachLeftOut(LeftOut action) {
        int next = 0;
        for (int i = 0; i < folded; i++) {
            Block block = blocks.get(i / BLOCK);
            int slot = i % BLOCK;
            Kept witness = kept.get(next);
            if (block.positions[slot] == witness.index() + witness.leftOutBefore()) {
                next++;
            } else {
                action.accept(block.ordinals[slot], block.standIns[slot].number(), block.values[slot]);
            }
        }
    }

    /** Whether this value was taken for like any other. */
    public boolean hasFolded(double value) {
        for (int i = 0; i < folded; i++) {
            Block block = blocks.get(i / BLOCK);
            if (block.values[i % BLOCK] == value || block.standIns[i % BLOCK].value() == value) {
                return true;
            }
        }
        return false;
    }

    /** The position counts the items in the document from 0. */
    void add(int position, Item item, StandIn standIn) {
        int slot = folded++ % BLOCK;
        if (slot == 0) {
            blocks.add(new Block());
        }
        Block block = blocks.get(blocks.size() - 1);
        block.positions[slot] = position;
        block.ordinals[slot] = item.ordinal;
        block.standIns[slot] = standIn;
        block.seconds[slot] = item.time.seconds();
        block.nanos[slot] = item.time.nanos();
        block.values[slot] = item.value;
    }

    void witness(int index, int leftOutBefore) {
        kept.add(new Kept(index, leftOutBefore));
    }

    /** Times in seconds, as whole seconds plus a fraction. */
    public double[] spreadTimes(double[] inTree) {
        return spread(inTree, (own, block, slot) -> {
            TimeText from = block.standIns[slot].time();
            long step = block.seconds[slot] - from.seconds();
            return from.nanos() == block.nanos[slot] && step == 0 ? own
                    : Math.rint(own - from.nanos() / NANOS_PER_SECOND) + step + block.nanos[slot] / NANOS_PER_SECOND;
        });
    }

    /** NaN stands for no value. */
    public double[] spreadValues(double[] inTree) {
        return spread(inTree,
                (own, block, slot) -> Double.isNaN(own) || Double.isNaN(block.values[slot]) ? own : block.values[slot]);
    }

    /** What holds of all like items. */
    public double[] spreadAlike(double[] inTree) {
        return spread(inTree, (own, block, slot) -> own);
    }

    private double[] spread(double[] inTree, Spread spread) {
        double[] all = new double[inTree.length + kept.get(kept.size() - 1).leftOutBefore()];
        int end = inTree.length;
        for (int i = kept.size() - 1; i >= 0; i--) {
            Kept from = kept.get(i);
            System.arraycopy(inTree, from.index(), all, from.index() + from.leftOutBefore(), end - from.index());
            end = from.index();
        }
        System.arraycopy(inTree, 0, all, 0, end);
        for (int i = 0; i < folded; i++) {
            Block block = blocks.get(i / BLOCK);
            int slot = i % BLOCK;
            all[block.positions[slot]] = spread.of(inTree[block.standIns[slot].index()], block, slot);
        }
        return all;
    }
}
