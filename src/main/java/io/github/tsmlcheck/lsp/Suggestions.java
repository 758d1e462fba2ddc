package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.findings.Catalogue;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out the edit that a finding's suggestion calls for. There is none where that is not certain: for a rule whose
 * suggestion has no known meaning, and for markup that an entity or a DTD supplies.
 */
final class Suggestions {
    private static final Set<String> BUILT_IN = Catalogue.rulesAndIds();
    /** By id, by rule, or by the case that ends an id. */
    private static final Map<String, Meaning> MEANINGS = Map.ofEntries(
            Map.entry("iso8601-time", Meaning.VALUE),
            Map.entry("time-zone", Meaning.VALUE),
            Map.entry("time-consistency.months-for-minutes", Meaning.VALUE),
            Map.entry("plausibility.negative-period", Meaning.VALUE),
            Map.entry("unit-of-measure", Meaning.UNIT),
            Map.entry("ucum-code-used", Meaning.UNIT),
            Map.entry("vocabulary-references", Meaning.LINK),
            Map.entry("xlink-valid-local-reference", Meaning.LINK),
            Map.entry("result.missing", Meaning.LINK),
            Map.entry(".not-listed", Meaning.LINK),
            Map.entry(".not-advised", Meaning.LINK),
            Map.entry(".not-linked", Meaning.LINK),
            Map.entry("xlink-title", Meaning.TITLE),
            Map.entry("namespace.look-alike", Meaning.NAMESPACE));
    private static final Pattern LAST_STEPS =
            Pattern.compile("/(?<element>[^/@\\[]++)(?:\\[[0-9]++])?(?:/@(?<attribute>[^/]++))?$");
    private static final String ASIDES = "(?:\\s++|<!--(?s:.*?)-->|<\\?(?s:.*?)\\?>){0,20}+";
    /** Content that is one run of text, or one CDATA section, with nothing but comments and the like around it. */
    private static final Pattern SOLE_TEXT = Pattern.compile(ASIDES
            + "(?:<!\\[CDATA\\[(?<section>[^]]*+)]]>|(?<text>[^<]*+))" + ASIDES + "</");
    private static final Pattern ENTITY = Pattern.compile("&(?!#|(?:amp|lt|gt|quot|apos);)");

    private final String text;
    private final Tag tag;
    private final String suggestion;

    private enum Meaning {
        VALUE, UNIT, LINK, TITLE, NAMESPACE
    }

    record Repair(String title, List<Splice> splices) {
    }

    private Suggestions(String text, Tag tag, String suggestion) {
        this.text = text;
        this.tag = tag;
        this.suggestion = suggestion;
    }

    /** The findings are those of a well-formed text, and the namespaces those of the prefixes in their paths. */
    static Map<ListedFinding, Repair> repairs(List<ListedFinding> findings, Map<String, String> namespaces,
            Buffer buffer) {
        Map<Integer, List<ListedFinding>> byTagEnd = findings.stream()
                .filter(finding -> finding.suggestion().isPresent())
                .collect(Collectors.groupingBy(finding -> buffer.offsetOfReported(finding.line(), finding.column())));
        int last = byTagEnd.keySet().stream().max(Integer::compare).orElse(0);
        Map<ListedFinding, Repair> repairs = new HashMap<>();
        Tags.in(buffer.text()).takeWhile(tag -> tag.span().end() <= last).forEach(tag -> {
            for (ListedFinding finding : byTagEnd.getOrDefault(tag.span().end(), List.of())) {
                new Suggestions(buffer.text(), tag, finding.suggestion().orElseThrow()).repair(finding, namespaces)
                        .ifPresent(repair -> repairs.put(finding, repair));
            }
        });
        return repairs;
    }

    private static Optional<Meaning> meaning(ListedFinding finding) {
        return Stream.of(finding.id(), finding.rule(), finding.id().substring(finding.rule().length()))
                .map(MEANINGS::get).filter(Objects::nonNull).findFirst()
                .filter(meaning -> BUILT_IN.contains(finding.id()));
    }

    private Optional<Repair> repair(ListedFinding finding, Map<String, String> namespaces) {
        Matcher steps = LAST_STEPS.matcher(finding.path());
        // An element from an entity has the place of the reference, which may be just where another's tag ends.
        if (!steps.find() || !Tag.localOf(steps.group("element")).equals(tag.localName())
                || ENTITY.matcher(text).region(tag.span().end(), text.length()).lookingAt()) {
            return Optional.empty();
        }
        String step = steps.group("attribute");
        Optional<Tag.Attribute> attribute = Optional.ofNullable(step)
                .flatMap(name -> tag.attribute(namespaces.getOrDefault(Tag.prefixOf(name), ""), Tag.localOf(name)));
        if (step != null && attribute.isEmpty()) {
            return Optional.empty();
        }
        return meaning(finding).flatMap(meaning -> switch (meaning) {
            case VALUE -> titled("Write ", attribute.map(this::revalued).or(this::newText).stream().toList());
            case UNIT -> titled("Write the unit ", attribute.or(() -> tag.attribute("", "code"))
                    .map(code -> List.of(revalued(code))).orElseGet(this::newCode));
            case LINK -> titled("Link to ", setXlink("href"));
            case TITLE -> titled("Add the title ", setXlink("title"));
            case NAMESPACE -> titled("Declare the namespace ", redeclared(attribute));
        });
    }

    private Optional<Repair> titled(String opening, List<Splice> splices) {
        return splices.isEmpty() ? Optional.empty()
                : Optional.of(new Repair(opening + '"' + Phrases.oneLine(suggestion) + '"', splices));
    }

    private Splice revalued(Tag.Attribute attribute) {
        return new Splice(attribute.value(), Tags.escaped(suggestion, text.charAt(attribute.value().end())));
    }

    /** In the quotes of the attribute before it. */
    private String written(String name, String value) {
        char quote = tag.attributes().isEmpty() ? '"' : text.charAt(tag.afterAttributes().start() - 1);
        return " " + name + "=" + quote + Tags.escaped(value, quote) + quote;
    }

    private Optional<Splice> newText() {
        return soleText().filter(span -> span.start() < span.end())
                .map(span -> new Splice(span, Tags.escaped(suggestion, '"')));
    }

    /** The element's text without the white space around it, if it is written in one piece. */
    private Optional<Span> soleText() {
        if (text.startsWith("/>", tag.span().end() - 2)) {
            return Optional.of(Span.at(tag.span().end()));
        }
        Matcher content = SOLE_TEXT.matcher(text).region(tag.span().end(), text.length());
        if (!content.lookingAt()) {
            return Optional.empty();
        }
        String group = content.start("section") >= 0 ? "section" : "text";
        String written = content.group(group);
        int end = content.start(group) + written.stripTrailing().length();
        return ENTITY.matcher(written).find() ? Optional.empty()
                : Optional.of(new Span(end - written.strip().length(), end));
    }

    /** As the Quick Fix does, this takes the unit out of a uom attribute or the text, where the schemas forbid it. */
    private List<Splice> newCode() {
        Optional<Span> content = soleText();
        if (content.isEmpty() || !tag.localName().equals("uom")) {
            return List.of();
        }
        List<Splice> splices = new ArrayList<>();
        splices.add(new Splice(tag.attribute("", "uom").map(Tag.Attribute::span).orElse(tag.afterAttributes()),
                written("code", suggestion)));
        if (content.get().start() < content.get().end()) {
            Span all = new Span(tag.span().end(), text.indexOf('<', tag.span().end()));
            if (!text.startsWith("</", all.end())) {
                return List.of();
            }
            splices.add(new Splice(all, ""));
        }
        return splices;
    }

    private List<Splice> setXlink(String localName) {
        Optional<Tag.Attribute> present = tag.attribute(Tag.XLINK, localName);
        if (present.isPresent()) {
            return List.of(revalued(present.get()));
        }
        Optional<String> prefix = tag.namespaces().entrySet().stream()
                .filter(bound -> !bound.getKey().isEmpty() && bound.getValue().equals(Tag.XLINK))
                .map(Map.Entry::getKey).sorted().findFirst();
        if (prefix.isEmpty() && tag.namespaces().containsKey("xlink")) {
            return List.of();
        }
        return List.of(new Splice(tag.afterAttributes(), (prefix.isEmpty() ? written("xmlns:xlink", Tag.XLINK) : "")
                + written(prefix.orElse("xlink") + ":" + localName, suggestion)));
    }

    /** A wrong namespace is reported once, so each declaration that gives it to the prefix is mended. */
    private List<Splice> redeclared(Optional<Tag.Attribute> attribute) {
        String prefix = Tag.prefixOf(attribute.map(Tag.Attribute::name).orElse(tag.name()));
        String wrong = tag.namespaces().getOrDefault(prefix, "");
        if (attribute.isPresent() && prefix.isEmpty()) {
            return List.of();
        }
        // An element around this one that has the namespace, and was not blamed for it, keeps it.
        if (wrong.isEmpty() || Stream.iterate(tag.parent(), Objects::nonNull, Tag::parent)
                .anyMatch(around -> around.namespace().equals(wrong))) {
            return List.of(declaration(tag, prefix).map(this::revalued).orElse(new Splice(tag.afterAttributes(),
                    written(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, suggestion))));
        }
        return Tags.in(text).filter(other -> wrong.equals(other.namespaces().get(prefix)))
                .flatMap(other -> declaration(other, prefix).stream()).map(this::revalued).toList();
    }

    private static Optional<Tag.Attribute> declaration(Tag tag, String prefix) {
        return tag.attributes().stream().filter(attribute -> attribute.declares().equals(Optional.of(prefix)))
                .findFirst();
    }
}
