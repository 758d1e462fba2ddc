package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.malformed;
import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.unchecked;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewords the JDK parser's complaints to give cause and cure. SAX has no error codes, so they are known by their
 * English text. One that is not known is passed on as it is.
 */
final class SyntaxFaults {
    private static final Pattern UNDECLARED_ENTITY = Pattern.compile("The entity \"(.*)\" was referenced, but not");
    private static final Map<String, InputLimit> LIMITS = Map.of(
            "JAXP00010001", InputLimit.ENTITY_USES,
            "JAXP00010002", InputLimit.ATTRIBUTES,
            "JAXP00010003", InputLimit.ENTITY_TEXT,
            "JAXP00010004", InputLimit.ENTITY_TEXT,
            "JAXP00010005", InputLimit.NAME_LENGTH);
    private static final List<Rewording> REWORDINGS = List.of(
            new Rewording("The element type \"(.*)\" must be terminated by|The end-tag for element type \"(.*)\" must",
                    "end-tag", "This end tag does not match the open element <$1$2>; write </$1$2> here."),
            new Rewording("The prefix \"([^\"]*)\" for .* is not bound", "prefix",
                    "The prefix \"$1\" is not declared; add xmlns:$1=\"...\" with its namespace to the root element."),
            new Rewording("The entity name must immediately follow the '&'|The reference to entity .* must end with",
                    "ampersand", "A bare \"&\" is not allowed, even in a URL; write \"&amp;\"."),
            new Rewording(UNDECLARED_ENTITY.pattern(), "entity",
                    "\"&$1;\" is not defined in XML; write the character itself, or its number, as in \"&#176;\"."),
            new Rewording("An invalid XML character \\(Unicode: 0x(\\w+)\\)", "character",
                    "The character 0x$1 is not allowed in XML; remove it."),
            new Rewording("Character reference \"([^\"]*)\" is an invalid", "character",
                    "\"$1;\" stands for a character that is not allowed in XML; remove it."),
            new Rewording("Attribute \"([^\"]*)\" .*was already specified for element \"(.*)\"", "attribute",
                    "<$2> has the attribute $1 twice; remove one."),
            new Rewording("Open quote is expected for attribute \"([^\"]*)\"", "attribute",
                    "The value of $1 is not in quotes; write $1=\"...\", with straight quotes."),
            new Rewording("The value of attribute \"([^\"]*)\" .* must not contain the '<'", "attribute",
                    "The value of $1 runs into a \"<\"; add its closing quote, or write \"&lt;\"."),
            new Rewording("Element type \"(.*)\" must be followed by either", "syntax",
                    "The start tag <$1> is malformed here; put a space between attributes, and end it with \">\"."),
            new Rewording("The content of elements must consist of well-formed", "syntax",
                    "This \"<\" begins no tag; in a value, write \"&lt;\"."),
            new Rewording("not allowed in trailing section|following the root element must be", "after-root",
                    "There is more after the end of the root element; remove it, or give each document its own file."),
            new Rewording("The processing instruction target matching", "declaration",
                    "An XML declaration is allowed only at the very start, as \"<?xml\"; remove this one, or give"
                            + " each document its own file."),
            new Rewording("is not allowed in prolog", "syntax", "There is text before the root element; remove it."),
            new Rewording("Scanner State 24 not Recognized", "syntax",
                    "A DOCTYPE is not allowed within an element; remove it."));

    private record Rewording(String pattern, String kind, String message) {
    }

    /** Where the parser was when it complained. */
    record Circumstances(DocumentText text, TreeBuilder tree, boolean inEntity, boolean hasExternalDeclarations) {
    }

    private SyntaxFaults() {
    }

    static UnreadableDocumentException explain(String complaint, Circumstances at) {
        DocumentText text = at.text();
        TreeBuilder tree = at.tree();
        UnreadableDocumentException badBytes = text.badBytes();
        if (badBytes != null) {
            return badBytes;
        }
        for (Map.Entry<String, InputLimit> limit : LIMITS.entrySet()) {
            if (complaint.startsWith(limit.getKey())) {
                return limit.getValue().exceeded();
            }
        }
        if (complaint.startsWith("Premature end of file") && text.head().isBlank()) {
            return malformed("empty", "The file is empty; fetch or export it again.");
        }
        if (complaint.startsWith("Premature end of file") || (text.endedOutsideTag() && !tree.rootEnded())
                || (complaint.startsWith("XML document structures must start and end") && !at.inEntity())) {
            return cutOff(tree.openElement());
        }
        Optional<String> entity = undeclaredEntity(complaint);
        if (entity.isPresent() && at.hasExternalDeclarations()) {
            return externalEntity(entity.get());
        }
        for (Rewording rewording : REWORDINGS) {
            Matcher match = Pattern.compile("(?s)^.*?(?:" + rewording.pattern() + ").*").matcher(complaint);
            if (match.matches()) {
                return malformed(rewording.kind(), match.replaceFirst(rewording.message()));
            }
        }
        return malformed("syntax", "This is not well-formed XML: " + complaint);
    }

    static Optional<String> undeclaredEntity(String complaint) {
        Matcher match = UNDECLARED_ENTITY.matcher(complaint);
        return match.find() ? Optional.of(match.group(1)) : Optional.empty();
    }

    /** The element is empty if the root has not begun. */
    static UnreadableDocumentException cutOff(String element) {
        return malformed("cut-off", "The file ends "
                + (element.isEmpty() ? "before its root element has begun" : "before <" + element + "> is closed")
                + "; it is incomplete, so fetch or export it again.");
    }

    static UnreadableDocumentException externalEntity(String name) {
        return unchecked("external-entity", "The text of \"&" + name + ";\" lies outside the file and is never"
                + " fetched, so the document is not checked; write the text in its place.");
    }
}
