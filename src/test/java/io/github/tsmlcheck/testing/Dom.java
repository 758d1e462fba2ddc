package io.github.tsmlcheck.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Reading, changing and writing a document in a test. */
public final class Dom {
    private Dom() {
    }

    public static Document parse(byte[] xml) {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    public static byte[] write(Document document) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance().newTransformer()
                    .transform(new DOMSource(document), new StreamResult(out));
            return out.toByteArray();
        } catch (TransformerException e) {
            throw new AssertionError(e);
        }
    }

    public static List<Element> children(Node parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** The elements below a node and their attributes, with the declarations of namespaces. */
    public static List<Node> nodes(Node parent) {
        List<Node> nodes = new ArrayList<>();
        for (Element child : children(parent)) {
            nodes.add(child);
            NamedNodeMap attributes = child.getAttributes();
            for (int i = 0; i < attributes.getLength(); i++) {
                nodes.add(attributes.item(i));
            }
            nodes.addAll(nodes(child));
        }
        return nodes;
    }

    /** Binds the prefix of a node to another namespace, wherever it has the node's. */
    public static void redeclare(Node sample, String namespace) {
        Document document = sample.getOwnerDocument();
        String old = sample.getNamespaceURI();
        String prefix = sample.getPrefix();
        for (Node node : nodes(document)) {
            if (node.getNodeName().equals(prefix == null ? "xmlns" : "xmlns:" + prefix)) {
                node.setNodeValue(node.getNodeValue().equals(Objects.toString(old, "")) ? namespace
                        : node.getNodeValue());
            } else if (Objects.equals(old, node.getNamespaceURI()) && Objects.equals(prefix, node.getPrefix())
                    && (prefix != null || node instanceof Element)) {
                document.renameNode(node, namespace, node.getNodeName());
            }
        }
    }
}
