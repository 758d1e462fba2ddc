package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.internal.engine.Saxon;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.str.StringTool;
import net.sf.saxon.str.StringView;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.Statistics;
import net.sf.saxon.tree.tiny.TinyBuilder;
import net.sf.saxon.type.Untyped;

/** Saxon's tree of the nodes that it is given, with their lines and columns. */
public final class Tree implements Nodes {
    private final TinyBuilder builder =
            new TinyBuilder(Saxon.PROCESSOR.getUnderlyingConfiguration().makePipelineConfiguration());
    private int elements;

    public Tree(Statistics expectedSize) throws XPathException {
        builder.setStatistics(expectedSize);
        builder.setLineNumbering(true);
        builder.open();
        builder.startDocument(ReceiverOption.NONE);
    }

    @Override
    public void start(Tag tag) throws XPathException {
        elements++;
        builder.startElement(tag.name(), Untyped.getInstance(), tag.attributes(), tag.namespaces(), tag.place(),
                ReceiverOption.NONE);
    }

    @Override
    public void end() throws XPathException {
        builder.endElement();
    }

    @Override
    public void text(char[] chars, int length) throws XPathException {
        builder.characters(StringTool.compress(chars, 0, length, false), Loc.NONE, ReceiverOption.NONE);
    }

    @Override
    public void remark(Remark remark) throws XPathException {
        if (remark.target() == null) {
            builder.comment(StringView.tidy(remark.text()), remark.place(), ReceiverOption.NONE);
        } else {
            builder.processingInstruction(remark.target(), StringView.tidy(remark.text()), remark.place(),
                    ReceiverOption.NONE);
        }
    }

    int elements() {
        return elements;
    }

    /** The number of the node that was added last. */
    int lastNode() {
        return builder.getTree().getNumberOfNodes() - 1;
    }

    public XdmNode finish() throws XPathException {
        builder.endDocument();
        builder.close();
        return new XdmNode(builder.getCurrentRoot());
    }
}
