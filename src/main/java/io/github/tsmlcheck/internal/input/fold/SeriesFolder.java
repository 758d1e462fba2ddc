package io.github.tsmlcheck.internal.input.fold;

import net.sf.saxon.str.StringView;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Whitespace;

/** Takes the content of a time-value series, and its end. Points go through the sieve, and the rest to the tree. */
final class SeriesFolder implements Nodes {
    /**
     * The points that are kept at the start of a run. The rules sample the first twenty children of a series, and the
     * search for a misplaced child weighs runs up to about this length.
     */
    static final int HEAD = 32;

    private final Tag series;
    private final Tree tree;
    private final Sieve sieve;
    private final PointReader points;
    private int depth;
    /** After a point in another namespace, positions among the points are no longer ours to count. */
    private boolean hasGivenUp;

    SeriesFolder(Tag series, Tree tree, PointReader points, Sieve sieve) {
        this.series = series;
        this.tree = tree;
        this.sieve = sieve;
        this.points = points;
    }

    @Override
    public void start(Tag tag) throws XPathException {
        if (depth++ == 0) {
            hasGivenUp |= tag.is("point") && !tag.sharesNamespaceWith(series);
            if (tag.is("point") && !hasGivenUp) {
                points.start(tag);
                return;
            }
            sieve.restart();
        }
        target().start(tag);
    }

    @Override
    public void end() throws XPathException {
        if (depth-- == 0) {
            sieve.restart();
            return;
        }
        Nodes target = target();
        target.end();
        if (depth == 0 && target instanceof PointReader) {
            sieve.offer(points.take());
        }
    }

    @Override
    public void text(char[] chars, int length) throws XPathException {
        if (depth == 0 && !Whitespace.isAllWhite(StringView.of(new String(chars, 0, length)))) {
            sieve.restart();
        }
        if (!isBetweenFoldedPoints()) {
            target().text(chars, length);
        }
    }

    @Override
    public void remark(Remark remark) throws XPathException {
        if (!isBetweenFoldedPoints()) {
            target().remark(remark);
        }
    }

    private boolean isBetweenFoldedPoints() {
        return depth == 0 && sieve.isLeavingOut();
    }

    private Nodes target() throws XPathException {
        if (points.isInPoint() && points.isOverfull()) {
            sieve.offer(points.take());
        }
        return points.isInPoint() ? points : tree;
    }
}
