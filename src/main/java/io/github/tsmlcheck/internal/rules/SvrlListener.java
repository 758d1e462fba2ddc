package io.github.tsmlcheck.internal.rules;

import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import net.sf.saxon.om.NodeInfo;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Lists each finding as the rules write it, so that no tree of the SVRL is ever held. */
final class SvrlListener extends DefaultHandler {
    private static final String MESSAGE = "";

    private final Findings findings;
    private final IntFunction<NodeInfo> locations;
    private final StringBuilder text = new StringBuilder();
    /** Of the open finding, by the role of the property. */
    private final Map<String, String> texts = new HashMap<>();
    /** What many findings have in common is held once. */
    private final Map<String, String> shared = new HashMap<>();
    private Coverage coverage = Coverage.NONE;
    private String id = "";
    private String test = "";
    private int location;
    private String role = MESSAGE;

    SvrlListener(Findings findings, IntFunction<NodeInfo> locations) {
        this.findings = findings;
        this.locations = locations;
    }

    Coverage coverage() {
        return coverage;
    }

    @Override
    public void startElement(String namespace, String name, String written, Attributes attributes) {
        switch (name) {
            case "summary" -> coverage = new Coverage(
                    Long.parseLong(attributes.getValue("series")),
                    Long.parseLong(attributes.getValue("points")),
                    Long.parseLong(attributes.getValue("links")),
                    attributes.getValue("standards"),
                    attributes.getValue("classes"));
            case "failed-assert" -> {
                id = share(attributes.getValue("id"));
                test = share(attributes.getValue("test"));
                location = Integer.parseInt(attributes.getValue("location"));
                texts.clear();
            }
            case "property-reference" -> role = attributes.getValue("role");
            case "text" -> text.setLength(0);
            default -> { }
        }
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        text.append(chars, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String written) {
        switch (name) {
            case "text" -> texts.putIfAbsent(role, text.toString());
            case "property-reference" -> role = MESSAGE;
            case "failed-assert" -> findings.list(id, locations.apply(location), new Wording(
                    Objects.requireNonNull(texts.get(MESSAGE)),
                    texts.computeIfPresent("requirement", (key, requirement) -> share(requirement)),
                    texts.get("suggestion"), test));
            default -> { }
        }
    }

    private String share(String common) {
        return shared.computeIfAbsent(common, key -> key);
    }
}
