package io.github.tsmlcheck.internal.input.fold;

import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.EmptyAttributeMap;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** Takes the nodes of a document, in order. */
public interface Nodes {
    /** The namespaces are all those in scope. */
    record Tag(String written, NodeName name, AttributeMap attributes, NamespaceMap namespaces, Location place) {
        boolean is(String localName) {
            return name.getLocalPart().equals(localName);
        }

        boolean hasAttributes() {
            return !(attributes instanceof EmptyAttributeMap);
        }

        boolean sharesNamespaceWith(Tag other) {
            return name.hasURI(other.name.getNamespaceUri());
        }
    }

    /** A processing instruction, or without a target a comment. */
    record Remark(@Nullable String target, String text, Location place) {
    }

    void start(Tag tag) throws XPathException;

    void end() throws XPathException;

    /** The caller goes on to use the array. A long text comes in pieces. */
    void text(char[] chars, int length) throws XPathException;

    void remark(Remark remark) throws XPathException;
}
