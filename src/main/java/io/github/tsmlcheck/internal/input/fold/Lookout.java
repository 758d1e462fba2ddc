package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.internal.input.fold.Nodes.Tag;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.saxon.om.AttributeInfo;

/**
 * Watches a document for what lets a rule tell apart points that look alike: a number that is declared to mark gaps,
 * a scaled unit of temperature, and a link that counts children. It takes more for these than the rules do.
 */
final class Lookout {
    private static final Set<String> TEMPERATURES = Set.of("Cel", "[degF]", "[degRe]", "[degR]");
    private static final Pattern GAP = Pattern.compile("nodata|miss(ing|val)|(fill|null|nil|gap)(value|marker|code)");
    /** A step of XPointer's element() to a tenth or later child, with or without escapes. */
    private static final Pattern FAR_CHILD = Pattern.compile("(\\(|%28).*(/|%2[Ff])([0-9]|%3[0-9]){2}");
    private static final int MAX_TEXT = 1000;

    private final Landmarks landmarks;
    private final StringBuilder text = new StringBuilder();
    /** How deep the reading is in an om:NamedValue or a swe:nilValue. */
    private int depth;
    private boolean declaresGap;
    private boolean isNilValue;
    /** Whether its texts cannot be told apart. */
    private boolean isTangled;
    private boolean countsChildren;

    Lookout(Landmarks landmarks) {
        this.landmarks = landmarks;
    }

    /** What stands in a point says nothing of the points before it. */
    void start(Tag tag, boolean isInPoint) {
        boolean declares = tag.is("NamedValue") || tag.is("nilValue");
        if (depth > 0 || declares) {
            isTangled = depth > 0 && (isTangled || declares || isNilValue);
            isNilValue = depth > 0 ? isNilValue : tag.is("nilValue");
            declaresGap = (depth > 0 && declaresGap) || tag.is("nilValue");
            depth++;
        }
        if (!tag.hasAttributes()) {
            return;
        }
        for (AttributeInfo attribute : tag.attributes()) {
            String name = attribute.getNodeName().getLocalPart();
            String value = attribute.getValue();
            if ((name.equals("uom") || name.equals("code")) && isScaledTemperature(value)) {
                landmarks.addScaledTemperature(!isInPoint);
            }
            countsChildren |= name.equals("href") && value.indexOf('#') >= 0 && FAR_CHILD.matcher(value).find();
            declaresGap |= depth > 0 && tag.is("name") && namesGap(value);
        }
    }

    void text(char[] chars, int length) {
        if (depth > (isNilValue ? 0 : 1) && text.length() <= MAX_TEXT) {
            text.append(chars, 0, length);
        }
    }

    void end() {
        if (depth == 2) {
            text.append('\n');
        }
        if (depth > 0 && --depth == 0) {
            if (declaresGap) {
                declare();
            }
            text.setLength(0);
        }
    }

    /** Whether a link may lead to a point by its position. */
    boolean hasSeenCountingLink() {
        return countsChildren;
    }

    private void declare() {
        if (isTangled || text.length() > MAX_TEXT) {
            landmarks.addUnknownMarker();
            return;
        }
        text.toString().lines().map(String::strip)
                .mapToDouble(word -> Digits.number(word.toCharArray(), 0, word.length()))
                .filter(number -> !Double.isNaN(number)).forEach(landmarks::addMarker);
    }

    private static boolean namesGap(String name) {
        return GAP.matcher(name.toLowerCase(Locale.ROOT).replaceAll("timeseries|[^a-z]", "")).find();
    }

    private static boolean isScaledTemperature(String unit) {
        return (unit.contains("Cel") || unit.contains("[deg")) && !TEMPERATURES.contains(unit);
    }
}
