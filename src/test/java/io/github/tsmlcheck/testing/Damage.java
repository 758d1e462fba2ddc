package io.github.tsmlcheck.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Does one thing wrong in a document, as a publisher might. */
public final class Damage {
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final List<String> VALUES =
            List.of("", "N/A", "1,5", "-1", "yesterday", "2024-03-01", "2024-03-01 09:00:00Z", "two words", "P15M");

    private final Document document;
    private final Random random;

    private Damage(Document document, Random random) {
        this.document = document;
        this.random = random;
    }

    /** Returns what was done, or nothing if the document has no place for the damage that was drawn. */
    public static String to(Document document, Random random) {
        Damage damage = new Damage(document, random);
        return switch (random.nextInt(6)) {
            case 0 -> damage.name();
            case 1 -> damage.declaration();
            case 2 -> damage.prefix();
            case 3 -> damage.value();
            case 4 -> damage.link();
            default -> damage.place();
        };
    }

    private String name() {
        Node node = any(each -> true);
        String name = node.getNodeName();
        int at = name.indexOf(':') + 1 + random.nextInt(node.getLocalName().length());
        String wrong = name.substring(0, at) + switch (random.nextInt(3)) {
            case 0 -> Character.isUpperCase(name.charAt(at)) ? name.substring(at).toLowerCase(Locale.ROOT)
                    : Character.toUpperCase(name.charAt(at)) + name.substring(at + 1);
            case 1 -> name.charAt(at) + name.substring(at);
            default -> name.substring(at) + "Data";
        };
        document.renameNode(node, node.getNamespaceURI(), wrong);
        return "renamed " + name + " to " + wrong;
    }

    private String declaration() {
        Node sample = any(each -> each.getNamespaceURI() != null);
        String right = sample.getNamespaceURI();
        String wrong = List.of(right.replace("http:", "https:"), right + "/", right.replace("www.", ""),
                right.toUpperCase(Locale.ROOT), right.replaceFirst("\\.(net|org)/", ".com/"),
                right.replaceFirst("/[0-9.]+(/|$)", "$1"), "urn:example:wrong").get(random.nextInt(7));
        Dom.redeclare(sample, wrong);
        return "declared " + wrong + " for " + right;
    }

    private String prefix() {
        Node node = any(each -> each.getNamespaceURI() != null);
        Node model = any(each -> each.getPrefix() != null);
        String name = node.getNodeName();
        if (random.nextInt(3) == 0) {
            document.renameNode(node, null, node.getLocalName());
        } else {
            document.renameNode(node, model.getNamespaceURI(), model.getPrefix() + ":" + node.getLocalName());
        }
        return "renamed " + name + " to " + node.getNodeName();
    }

    private String value() {
        Node node = any(each -> each instanceof Attr || Dom.children((Element) each).isEmpty());
        String value = VALUES.get(random.nextInt(VALUES.size()));
        node.setTextContent(value);
        return "wrote '" + value + "' in " + node.getNodeName();
    }

    private String link() {
        if (Dom.nodes(document).stream().noneMatch(Damage::isLink)) {
            return "";
        }
        Attr link = (Attr) any(Damage::isLink);
        Node id = any(each -> each.getLocalName().equals("id") || each == link);
        String old = link.getValue();
        String target = List.of("#gone", "#" + id.getNodeValue(), id.getNodeValue(),
                old.substring(old.lastIndexOf('/') + 1), old.toLowerCase(Locale.ROOT)).get(random.nextInt(5));
        link.setValue(target);
        return "linked " + link.getOwnerElement().getNodeName() + " to " + target;
    }

    private String place() {
        Node element = any(each -> each instanceof Element);
        if (!(element.getParentNode() instanceof Element parent)) {
            return "";
        }
        List<Element> siblings = Dom.children(parent);
        Element sibling = siblings.get(random.nextInt(siblings.size()));
        String what = "moved " + element.getNodeName();
        if (random.nextBoolean() && parent.getParentNode() instanceof Element grandparent) {
            grandparent.insertBefore(element, parent);
            return what + " out of " + parent.getNodeName();
        }
        if (sibling == element) {
            return "";
        }
        if (random.nextInt(3) == 0) {
            sibling.appendChild(element);
            return what + " into " + sibling.getNodeName();
        }
        parent.insertBefore(element, sibling);
        return what + " before " + sibling.getNodeName();
    }

    private static boolean isLink(Node node) {
        return XLINK.equals(node.getNamespaceURI()) && node.getLocalName().equals("href");
    }

    /** A name is drawn first, so that the points do not get most of the damage. */
    private Node any(Predicate<Node> fit) {
        List<Node> nodes = new ArrayList<>(Dom.nodes(document));
        nodes.removeIf(node -> node.getNodeName().startsWith("xml") || !fit.test(node));
        List<String> names = nodes.stream().map(Node::getNodeName).distinct().toList();
        String name = names.get(random.nextInt(names.size()));
        nodes.removeIf(node -> !node.getNodeName().equals(name));
        return nodes.get(random.nextInt(nodes.size()));
    }
}
