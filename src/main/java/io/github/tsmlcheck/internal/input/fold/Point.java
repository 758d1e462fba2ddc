package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.internal.input.fold.Nodes.Tag;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.trans.XPathException;

/** The nodes of one point, held back from the tree. */
final class Point extends Item {
    private final Tree tree;
    private final Tag tag;
    private final List<Step> content = new ArrayList<>(12);

    interface Step {
        void playTo(Nodes nodes) throws XPathException;
    }

    Point(Tree tree, Tag tag) {
        this.tree = tree;
        this.tag = tag;
    }

    void add(Step step) {
        content.add(step);
    }

    @Override
    int write() throws XPathException {
        tree.start(tag);
        int number = tree.lastNode();
        for (Step step : content) {
            step.playTo(tree);
        }
        return number;
    }
}
