package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of an element's text that a finding is about: an attribute, a value, or else the start tag. */
record FaultyPart(int from, int to) {
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern ATTRIBUTE_STEP = Pattern.compile("/@([^/\\[\\]]+)$");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");

    /** The text is a start tag of the given length, and some of what follows it. */
    static FaultyPart of(ListedFinding finding, String text, int tagLength) {
        List<MatchResult> attributes = ATTRIBUTE.matcher(text).region(0, tagLength).results().toList();
        Matcher step = ATTRIBUTE_STEP.matcher(finding.path());
        Matcher quoted = QUOTED.matcher(finding.message());
        Optional<FaultyPart> part = Optional.empty();
        if (step.find()) {
            part = only(attributes, attribute -> isNamed(attribute.group(1), step.group(1)));
        } else if (quoted.find() && !quoted.group(1).isBlank()) {
            // A message begins with the value that was found.
            String found = quoted.group(1).strip();
            part = value(found, text, tagLength).or(() -> only(attributes,
                    attribute -> text.substring(attribute.start(2) + 1, attribute.end() - 1).strip().equals(found)));
        }
        return part.orElse(new FaultyPart(0, tagLength));
    }

    /** A path has the usual prefix of a namespace, and the document may have another. */
    private static boolean isNamed(String written, String inPath) {
        return !written.startsWith("xmlns")
                && written.replaceFirst(".*:", ":").equals(inPath.replaceFirst(".*[:}]", ":"));
    }

    private static Optional<FaultyPart> only(List<MatchResult> attributes, Predicate<MatchResult> wanted) {
        List<MatchResult> matches = attributes.stream().filter(wanted).toList();
        return matches.size() == 1 ? Optional.of(new FaultyPart(matches.get(0).start(1), matches.get(0).end()))
                : Optional.empty();
    }

    /** The element's text, or the one entry of its list that reads so. */
    private static Optional<FaultyPart> value(String found, String text, int tagLength) {
        if (text.startsWith("/>", tagLength - 2)) {
            return Optional.empty();
        }
        int end = text.indexOf('<', tagLength);
        List<MatchResult> matches = Pattern.compile("(?<!\\S)" + Pattern.quote(found) + "(?!\\S)").matcher(text)
                .region(tagLength, end < 0 ? text.length() : end).results().toList();
        return matches.size() == 1 ? Optional.of(new FaultyPart(matches.get(0).start(), matches.get(0).end()))
                : Optional.empty();
    }
}
