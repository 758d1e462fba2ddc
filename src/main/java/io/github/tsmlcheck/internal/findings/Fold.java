package io.github.tsmlcheck.internal.findings;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What the points of one series, or the entries of one list, stand for where the reader has left like ones out. A
 * point is known by its number in the tree, and an entry by its position among those that were kept.
 */
public final class Fold {
    private final Map<Integer, Long> weights = new HashMap<>();
    private final NavigableMap<Integer, Integer> leftOutBefore = new TreeMap<>();

    /** Says that an item also stands for so many later ones. */
    public void standIn(int item, long others) {
        weights.put(item, 1 + others);
    }

    /** Says that an item is there only for its neighbours' sake, and how many in all were left out before it. */
    public void witness(int item, int leftOut) {
        weights.put(item, 0L);
        leftOutBefore.put(item, leftOut);
    }

    /** How many items of the document this one stands for. */
    public long weight(int item) {
        return weights.getOrDefault(item, 1L);
    }

    public int leftOutBefore(int item) {
        Map.Entry<Integer, Integer> entry = leftOutBefore.floorEntry(item);
        return entry == null ? 0 : entry.getValue();
    }
}
