package io.github.tsmlcheck.lsp;

import java.util.Optional;

/** The attribute at the cursor, and whether it takes a unit or a term. */
record Slot(String text, Tag tag, Tag.Attribute attribute) {
    private static final String OBSERVATIONS = "http://www.opengis.net/om/2.0";

    /** There is none in a text that has nothing to do with the standards. */
    static Optional<Slot> at(String text, int cursor) {
        Span place = Span.at(cursor);
        return Tags.in(text).filter(tag -> tag.span().end() >= cursor).limit(1)
                .flatMap(tag -> tag.attributes().stream().filter(attribute -> attribute.span().touches(place))
                        .map(attribute -> new Slot(text, tag, attribute)))
                .findFirst().filter(slot -> Scope.seemsToInclude(text));
    }

    String value() {
        return Tags.unescaped(attribute.value().of(text));
    }

    char quote() {
        return text.charAt(attribute.value().start() - 1);
    }

    boolean takesUnit() {
        return attribute.name().equals("uom") || (attribute.name().equals("code") && tag.localName().equals("uom"));
    }

    boolean isLink() {
        return tag.isNamed(attribute, Tag.XLINK, "href");
    }

    Optional<CodeList> codeList() {
        if (!isLink()) {
            return Optional.empty();
        }
        if (!tag.namespace().equals(OBSERVATIONS) || !tag.localName().equals("type")) {
            return CodeList.of(tag.namespace(), tag.localName());
        }
        // An observation is of the standard of its result, which comes later or, if it is not yet typed, not at all.
        return Tags.in(text).filter(other -> other.span().start() > tag.span().start()).filter(CodeList::isOfStandard)
                .findFirst().or(() -> Tags.in(text).filter(CodeList::isOfStandard).findFirst())
                .flatMap(content -> CodeList.of(content.namespace(), "observationType"));
    }
}
