package io.github.tsmlcheck.internal.input.fold;

import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** A point of a series or an entry of a list, which has been read and may yet be left out. */
abstract class Item {
    /** The same for items of which the checks must say the same; null if this one is like no other. */
    @Nullable String likeness;
    /** Whether the next time is compared with this item's. */
    boolean isAnchor;
    TimeText time = TimeText.NONE;
    /** NaN unless the value is a number that the likeness leaves open. */
    double value = Double.NaN;
    /** Of a point: how many elements the document has up to it, and with it. */
    int ordinal;

    /** Puts it in the tree, and gives the number by which the fold knows it. */
    abstract int write() throws XPathException;
}
