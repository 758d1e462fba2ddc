package io.github.tsmlcheck.internal.input.fold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import net.sf.saxon.om.NamespaceUri;
import org.jspecify.annotations.Nullable;

/**
 * Records the points of one series and gives each its likeness: its names, attributes and texts exactly, but only the
 * form of its time, its numbers and its comments, and the order of its time.
 */
final class PointReader implements Nodes {
    private static final NamespaceUri SWE = NamespaceUri.of("http://www.opengis.net/swe/2.0");
    /** Where a time and a value lie in the path, after the series, the point and the pair. */
    private static final int PROPERTY = 3;
    private static final int MAX_SPELLING = 20_000;

    private final Tree tree;
    private final Landmarks landmarks;
    private final @Nullable Distinctions distinctions;
    private final IntSupplier elementsRead;
    private final Timeline timeline = new Timeline();
    private final Likeness likeness = new Likeness();
    /** The open elements, from the series on. */
    private final List<Tag> path = new ArrayList<>();
    private Point point;
    /** The text of the open element, as long as it has nothing else. */
    private char @Nullable [] onlyText;
    private boolean isEmpty;
    private int times;
    private int values;
    private boolean isTyped;
    private boolean isIrregular;

    PointReader(Tag series, Tree tree, Landmarks landmarks, @Nullable Distinctions distinctions,
            IntSupplier elementsRead) {
        this.distinctions = distinctions;
        this.elementsRead = elementsRead;
        this.tree = tree;
        this.landmarks = landmarks;
        path.add(series);
        point = new Point(tree, series);
    }

    boolean isInPoint() {
        return path.size() > 1;
    }

    /** Whether the point has grown too large to hold back. */
    boolean isOverfull() {
        return likeness.length() > MAX_SPELLING;
    }

    @Override
    public void start(Tag tag) {
        if (isInPoint()) {
            mix();
            point.add(nodes -> nodes.start(tag));
        } else {
            point = new Point(tree, tag);
            point.ordinal = elementsRead.getAsInt();
            times = 0;
            values = 0;
            isTyped = false;
            isIrregular = false;
        }
        likeness.start(tag, path.get(path.size() - 1));
        if (path.size() == PROPERTY) {
            values += tag.is("value") ? 1 : 0;
            isIrregular |= tag.is("time") && (++times > 1 || !isOwn(tag));
        } else if (path.size() > PROPERTY) {
            // A series within a point has to be counted.
            isIrregular |= tag.name().getLocalPart().contains("Timeseries");
        }
        isTyped |= Likeness.isTyped(tag);
        path.add(tag);
        isEmpty = true;
    }

    @Override
    public void end() {
        if (onlyText != null) {
            describe(onlyText);
            onlyText = null;
        }
        isEmpty = false;
        point.add(Nodes::end);
        likeness.end();
        path.remove(path.size() - 1);
    }

    @Override
    public void text(char[] chars, int length) {
        char[] text = Arrays.copyOf(chars, length);
        point.add(nodes -> nodes.text(text, text.length));
        if (isEmpty) {
            onlyText = text;
            isEmpty = false;
        } else {
            mix();
            likeness.text(new String(text));
        }
    }

    @Override
    public void remark(Remark remark) {
        mix();
        point.add(nodes -> nodes.remark(remark));
        likeness.remark();
    }

    /** The point as far as it has been read. One that has not ended is like no other. */
    Point take() {
        if (isIrregular || isInPoint() || isOverfull()) {
            timeline.lose();
            likeness.take();
            path.subList(1, path.size()).clear();
            onlyText = null;
        } else {
            Timeline.Order order = timeline.place(point);
            likeness.order(order);
            String spelling = likeness.take();
            point.likeness = order == Timeline.Order.UNKNOWN ? null : spelling;
        }
        return point;
    }

    /** Notes that the open element has more than one piece of text. */
    private void mix() {
        if (onlyText != null) {
            likeness.text(new String(onlyText));
            onlyText = null;
        }
        isEmpty = false;
        isIrregular |= isIn(PROPERTY, "time");
    }

    private void describe(char[] text) {
        int depth = path.size() - 1;
        Tag tag = path.get(depth);
        if (isIn(PROPERTY, "time")) {
            point.time = TimeText.of(text, 0, text.length);
            likeness.form(point.time.form());
            if (distinctions != null) {
                String era = isMeasurement() && point.time.isRead()
                        ? distinctions.eraOf(point.time.secondsSince1970()) : null;
                likeness.text(era == null ? new String(text) : "");
                likeness.form(era == null ? "" : era);
            }
        } else if (isTyped) {
            likeness.text(new String(text));
        } else if (isIn(PROPERTY, "value") && values == 1 && isMeasurement()) {
            ValueText value = ValueText.of(text, 0, text.length, landmarks);
            if (distinctions != null && (Double.isNaN(value.number()) || distinctions.setsApart(value.number()))) {
                likeness.text(new String(text));
            } else {
                point.value = value.number();
                likeness.form(value.form());
            }
        } else if (distinctions == null && isMetadata() && tag.is("value") && tag.name().hasURI(SWE)
                && path.get(depth - 1).is("Quantity")) {
            likeness.form(ValueText.of(text, 0, text.length, landmarks).form());
        } else if (isMetadata() && isIn(PROPERTY + 2, "comment") && (distinctions == null || isInBlock())) {
            likeness.form(Digits.masked(text, 0, text.length));
        } else {
            likeness.text(new String(text));
        }
    }

    /** Whether the open element is this one of the standard, at this depth. */
    private boolean isIn(int depth, String name) {
        return path.size() == depth + 1 && path.get(depth).is(name) && isOwn(path.get(depth));
    }

    private boolean isMeasurement() {
        Tag pair = path.get(PROPERTY - 1);
        return pair.is("MeasurementTVP") && isOwn(pair);
    }

    /** Whether the open element lies in the point's metadata, and in nothing there but the standard's and SWE's. */
    private boolean isMetadata() {
        if (path.size() <= PROPERTY || !path.get(PROPERTY).is("metadata")) {
            return false;
        }
        for (Tag tag : path) {
            if (!isOwn(tag) && !tag.name().hasURI(SWE)) {
                return false;
            }
        }
        return true;
    }

    /** Elsewhere, a rewrite looks for values in a comment too. */
    private boolean isInBlock() {
        return isMeasurement() && isOwn(path.get(PROPERTY))
                && path.get(PROPERTY + 1).name().getLocalPart().endsWith("Metadata");
    }

    private boolean isOwn(Tag tag) {
        return tag.sharesNamespaceWith(path.get(0));
    }
}
