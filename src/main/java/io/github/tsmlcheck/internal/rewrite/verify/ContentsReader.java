package io.github.tsmlcheck.internal.rewrite.verify;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.input.OfflineParsers;
import io.github.tsmlcheck.internal.rewrite.verify.Contents.Kind;
import io.github.tsmlcheck.internal.rewrite.verify.Contents.Label;
import io.github.tsmlcheck.internal.rewrite.verify.Contents.UnitStatement;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads {@link Contents} in one pass. It goes by local names and is more generous than the stylesheets: whatever is
 * called a value in a series is taken for one, however its point is named or nested.
 */
final class ContentsReader extends DefaultHandler {
    private static final Set<String> SERIES = Set.of("MeasurementTimeseries", "CategoricalTimeseries", "TimeseriesTVP",
            "TimeseriesDomainRange", "MeasurementTimeseriesDomainRange", "CategoricalTimeseriesDomainRange");
    /** What these hold has units and times of its own. */
    private static final Set<String> APART = Set.of("qualifier", "parameter", "annotation", "relatedObservation");
    private static final Pattern SPACE = Pattern.compile("[ \\t\\r\\n]+");
    private static final Pattern DATE = Pattern.compile("([0-9]{4})-?([0-9]{2})-?([0-9]{2})");

    private final Contents contents = new Contents();
    private final Map<Label, Label> labels = new HashMap<>();
    private final Map<String, Integer> idsSeen = new HashMap<>();
    private final Map<String, Boolean> sweNamespaces = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private Open open = new Open(null, "");
    private Label recent = labels.computeIfAbsent(new Label(List.of(), Kind.POINT, false, false), Function.identity());

    /** An element that has begun, with what it inherits. */
    private static final class Open {
        final @Nullable Open parent;
        final String name;
        Contents.@Nullable Series series;
        /** The child of the series that it lies in, or the SWE component. Their units may come after their values. */
        @Nullable Holder holder;
        /** The name of that child of the series; empty outside one, or within what stands apart. */
        String branch = "";
        Kind kind = Kind.EITHER;
        boolean inDefaults;
        boolean inParameter;
        boolean isSwe;
        boolean nil;
        boolean explained;
        String uom = "";
        List<String> unitClues = List.of();

        Open(@Nullable Open parent, String name) {
            this.parent = parent;
            this.name = name;
        }
    }

    private static final class Holder {
        final List<UnitStatement> units = new ArrayList<>(0);
        final List<Open> values = new ArrayList<>(1);
        final List<String> words = new ArrayList<>(1);
        boolean explained;
    }

    static Contents read(Reader document) throws IOException {
        ContentsReader reader = new ContentsReader();
        try {
            XMLReader parser = OfflineParsers.create();
            parser.setContentHandler(reader);
            parser.setErrorHandler(reader);
            parser.parse(new InputSource(document));
        } catch (SAXException | ParserConfigurationException e) {
            throw UnverifiedException.malformed(e);
        }
        return reader.contents;
    }

    @Override
    public void startElement(String namespace, String name, String written, Attributes attributes) {
        digest(takeText());
        Open parent = open;
        open = new Open(parent, name);
        open.isSwe = sweNamespaces.computeIfAbsent(namespace, ContentsReader::isSweOrOm);
        open.series = parent.series;
        open.holder = parent.holder;
        open.branch = parent.branch;
        open.kind = parent.kind;
        open.inDefaults = parent.inDefaults || name.equals("defaultPointMetadata") || name.equals("defaultMetadata");
        open.inParameter = parent.inParameter || name.equals("NamedValue");
        open.uom = parent.name.startsWith("valueComponent") || name.startsWith("valueComponent") ? parent.uom : "";
        if (attributes.getLength() > 0 || name.equals("uom")) {
            readAttributes(attributes);
        }
        if (SERIES.contains(name)) {
            startSeries(attributes);
        } else if (parent.series != null && SERIES.contains(parent.name)) {
            open.branch = name;
            open.holder = new Holder();
            parent.series.points += name.equals("point") ? 1 : 0;
        }
        if (APART.contains(name)) {
            open.branch = "";
            open.holder = null;
            open.inDefaults = false;
        } else if (open.isSwe && name.startsWith("Quantity")) {
            open.holder = new Holder();
        } else if (name.equals("accuracy") || name.equals("uncertainty") || (open.isSwe && name.equals("quality"))) {
            open.kind = Kind.DIFFERENCE;
        } else if (name.equals("nilReason") && open.holder != null) {
            open.holder.explained = true;
        }
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        text.append(chars, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String written) {
        String content = takeText();
        if (open.inParameter || name.equals("nilValue")) {
            SPACE.splitAsStream(content).map(Numbers::parse).filter(Objects::nonNull).forEach(contents.markers::add);
        }
        if (!(open.isSwe ? readSwe(content) : readSeriesPart(content))) {
            digest(content);
        }
        Open parent = Objects.requireNonNull(open.parent);
        if (open.holder != null && open.holder != parent.holder) {
            close(open.holder);
        }
        open = parent;
    }

    private void readAttributes(Attributes attributes) {
        String[] clues = {"", "", "", ""};
        for (int i = 0; i < attributes.getLength(); i++) {
            switch (attributes.getLocalName(i)) {
                case "code" -> clues[0] = normalized(attributes.getValue(i));
                case "uom" -> {
                    open.uom = normalized(attributes.getValue(i));
                    clues[1] = open.uom;
                }
                case "title" -> clues[2] = attributes.getValue(i);
                case "href" -> clues[3] = attributes.getValue(i);
                case "nil" -> open.nil = List.of("true", "1").contains(attributes.getValue(i).strip());
                case "nilReason" -> open.explained = true;
                default -> { }
            }
        }
        open.unitClues = List.of(clues);
        // The metadata behind a link may hold a nil reason, and a quality may be one.
        if (open.holder != null && (open.name.equals("metadata") ? !clues[3].isEmpty()
                : open.name.equals("quality") && clues[3].toLowerCase(Locale.ROOT).endsWith("/missing"))) {
            open.holder.explained = true;
        }
    }

    private void startSeries(Attributes attributes) {
        String id = "";
        for (int i = 0; i < attributes.getLength(); i++) {
            id = attributes.getLocalName(i).equals("id") ? attributes.getValue(i) : id;
        }
        int repeat = idsSeen.merge(id, 1, Integer::sum);
        open.series = new Contents.Series();
        open.holder = null;
        open.branch = "";
        open.inDefaults = false;
        contents.series.put(Phrases.quote(id) + (repeat > 1 ? " (" + repeat + ")" : ""), open.series);
    }

    /** Says whether it has accounted for the text. */
    private boolean readSwe(String content) {
        Open parent = Objects.requireNonNull(open.parent);
        Holder holder = open.holder;
        if (open.name.equals("uom")) {
            if (holder != null && parent.name.startsWith("Quantity")) {
                holder.units.add(statement(content));
            }
            return true;
        }
        boolean isAmount = (open.name.equals("value") || open.name.equals("interval"))
                && (parent.name.startsWith("Quantity") || parent.name.equals("AllowedValues"));
        if (isAmount && holder != null) {
            holder.values.add(open);
            holder.words.add(content);
        }
        return isAmount && holder != null;
    }

    /** Says whether it has accounted for the text. */
    private boolean readSeriesPart(String content) {
        Contents.Series series = open.series;
        if (open.name.equals("QuantityList") || open.name.equals("Quantity")) {
            Contents.Amounts amounts =
                    series != null && open.branch.equals("rangeSet") ? series.values : contents.others;
            Label label = label(open.uom.isEmpty() ? List.of() : List.of(new UnitStatement(open.uom, List.of())),
                    Kind.POINT, open.nil, open.explained);
            for (String word : open.name.equals("Quantity") ? new String[] {content} : content.split(" ", -1)) {
                add(amounts, word, label);
            }
            return true;
        }
        if (series == null || open.holder == null) {
            return open.name.equals("uom");
        }
        if (open.name.equals("uom")) {
            (open.inDefaults ? series.defaults : open.holder.units).add(statement(content));
        } else if (open.name.equalsIgnoreCase("value") && !open.branch.regionMatches(true, 0, "metadata", 0, 8)) {
            open.holder.values.add(open);
            open.holder.words.add(content);
        } else if (open.name.equals("time") || open.name.equals("baseTime")) {
            (open.name.equals("time") ? series.times : series.baseTimes).add(content);
        } else if (open.name.equals("timePositionList")) {
            SPACE.splitAsStream(content).forEach(series.times::add);
        } else {
            return false;
        }
        return true;
    }

    private void close(Holder holder) {
        for (int i = 0; i < holder.values.size(); i++) {
            Open value = holder.values.get(i);
            List<UnitStatement> units = holder.units;
            if (!value.uom.isEmpty()) {
                units = new ArrayList<>(units);
                units.add(new UnitStatement(value.uom, List.of()));
            }
            Kind kind = value.isSwe ? value.kind : Kind.POINT;
            add(value.isSwe || value.series == null ? contents.others : value.series.values, holder.words.get(i),
                    label(units, kind, value.nil, holder.explained || value.explained));
        }
    }

    private void add(Contents.Amounts amounts, String word, Label label) {
        amounts.words.add(word);
        amounts.labels.add(label);
        if (amounts == contents.others) {
            contents.othersDigest += hash(word);
        }
    }

    private Label label(List<UnitStatement> units, Kind kind, boolean nil, boolean explained) {
        if (recent.kind() != kind || recent.nil() != nil || recent.explained() != explained
                || !(units.isEmpty() ? recent.units().isEmpty() : units.equals(recent.units()))) {
            recent = labels.computeIfAbsent(new Label(units, kind, nil, explained), Function.identity());
        }
        return recent;
    }

    private UnitStatement statement(String content) {
        List<String> clues = open.unitClues;
        return new UnitStatement(clues.get(0),
                List.of(clues.get(1), content, normalized(clues.get(2)), normalized(clues.get(3))));
    }

    /** A time outside the points may be mended, so only its day counts. */
    private void digest(String content) {
        if (content.isEmpty()) {
            return;
        }
        if (!DATE.matcher(content).lookingAt() && !open.isSwe) {
            contents.textDigest += hash(content);
            return;
        }
        boolean afterDate = false;
        for (String word : content.split(" ", -1)) {
            Matcher date = DATE.matcher(word);
            if (date.lookingAt()) {
                contents.textDigest += hash(date.group(1) + date.group(2) + date.group(3));
                afterDate = true;
            } else if (!afterDate) {
                contents.textDigest += hash(word);
            }
        }
    }

    private String takeText() {
        int start = 0;
        while (start < text.length() && text.charAt(start) <= ' ') {
            start++;
        }
        String content = start == text.length() ? "" : normalized(text.substring(start));
        text.setLength(0);
        return content;
    }

    private static String normalized(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ') {
                return SPACE.matcher(text.trim()).replaceAll(" ");
            }
        }
        return text;
    }

    /** Loosely, since a namespace may be one that the rewrite has mended. */
    private static boolean isSweOrOm(String namespace) {
        String lower = namespace.toLowerCase(Locale.ROOT);
        return lower.contains("/swe") || lower.contains("/om/");
    }

    private static long hash(String word) {
        long hash = 0;
        for (int i = 0; i < word.length(); i++) {
            hash = Long.rotateLeft((hash + word.charAt(i)) * 0x9E3779B97F4A7C15L, 31);
        }
        return hash;
    }
}
