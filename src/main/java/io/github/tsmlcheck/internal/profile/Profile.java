package io.github.tsmlcheck.internal.profile;

import io.github.tsmlcheck.internal.findings.Catalogue;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a profile says, with every value checked. Immutable. */
public final class Profile {
    public static final Profile NONE = new Profile(null, List.of());
    private static final long VERSION = 1;
    private static final List<String> TABLES = List.of("severity", "units", "terms", "titles");

    private final @Nullable Path file;
    private final Map<OptionKey, List<String>> options = new EnumMap<>(OptionKey.class);
    private final Map<String, Severity> regraded = new LinkedHashMap<>();
    private final Map<String, String> units = new LinkedHashMap<>();
    private final Map<String, String> terms = new LinkedHashMap<>();
    private final Map<String, String> titles = new LinkedHashMap<>();
    /** Each rule or id that is named, under the key of its entry. */
    private final List<Entry> named = new ArrayList<>();

    private Profile(@Nullable Path file, List<Entry> entries) {
        this.file = file;
        // A later version may have other keys, and is not to be told that they are misspelt.
        entries.stream().filter(entry -> entry.key().equals("version")).forEach(Profile::requireVersion);
        entries.forEach(this::add);
    }

    /** Throws {@link ProfileException} if the file cannot be used. */
    public static Profile read(Path file) {
        return new Profile(file, ProfileToml.entries(file));
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The values that a flag would be given, one for each time that it is repeated; none if the key is absent. */
    public List<String> values(OptionKey key) {
        return options.getOrDefault(key, List.of());
    }

    public Optional<String> value(OptionKey key) {
        return values(key).stream().findFirst();
    }

    public Map<String, Severity> regraded() {
        return Collections.unmodifiableMap(regraded);
    }

    /** The UCUM code for each unit as the publisher writes it. */
    public Map<String, String> units() {
        return Collections.unmodifiableMap(units);
    }

    /** The URI of a term for each of the publisher's words or links. */
    public Map<String, String> terms() {
        return Collections.unmodifiableMap(terms);
    }

    /** The title for each link. */
    public Map<String, String> titles() {
        return Collections.unmodifiableMap(titles);
    }

    /**
     * Throws {@link ProfileException} for a rule or id that does not exist, as it would have no effect.
     *
     * @param withOwnRules whether own rules run, whose ids may be any that do not begin as one of ours
     */
    public void requireKnownIds(boolean withOwnRules) {
        if (named.isEmpty()) {
            return;
        }
        Set<String> known = Catalogue.rulesAndIds();
        for (Entry entry : named) {
            String word = entry.text();
            if (!known.contains(word) && (!withOwnRules || known.contains(ListedFinding.ruleOf(word)))) {
                throw entry.fault(entry.key() + " names " + Phrases.quote(word) + ", which is no rule or id"
                        + Nearest.advice(word, known).orElse("; 'tsmlcheck rules' lists them."));
            }
        }
    }

    private static void requireVersion(Entry entry) {
        if (!entry.value().equals(VERSION)) {
            throw entry.value() instanceof Long later && later > VERSION
                    ? entry.fault("This profile has version " + later + ", and this tsmlcheck reads version "
                            + VERSION + "; upgrade it.")
                    : entry.takes("the number " + VERSION);
        }
    }

    private void add(Entry entry) {
        switch (entry.key()) {
            case "version" -> { }
            case "severity" -> members(entry).forEach(this::regrade);
            case "units" -> members(entry).forEach(unit -> units.put(unit.key().strip(), unit.unit()));
            case "terms" -> members(entry).forEach(term -> terms.put(term.key().strip(), uri(term)));
            case "titles" -> members(entry).forEach(title -> titles.put(title.key().strip(), title(title)));
            default -> addOption(entry);
        }
    }

    /** In TOML, a key that comes after the heading of a table belongs to it. */
    private static List<Entry> members(Entry table) {
        List<Entry> members = table.members();
        for (Entry member : members) {
            if (optionNamed(member.key()).isPresent() && !(table.key().equals("terms")
                    && member.value() instanceof String uri && uri.startsWith("http"))) {
                throw member.fault(member.key() + " is an option; move it above the first [table].");
            }
        }
        return members;
    }

    private static Optional<OptionKey> optionNamed(String name) {
        return Stream.of(OptionKey.values()).filter(key -> key.toString().equals(name)).findFirst();
    }

    private void addOption(Entry entry) {
        OptionKey key = optionNamed(entry.key()).orElseThrow(() -> entry.fault(Phrases.quote(entry.key())
                + " is not a key of a profile" + Nearest.advice(entry.key(), Stream.concat(
                        Stream.of(OptionKey.values()).map(OptionKey::toString),
                        Stream.concat(Stream.of("version"), TABLES.stream())).toList())
                        .orElse("; a key is a long option of a command, or one of " + String.join(", ", TABLES)
                                + ".")));
        List<String> values = key.read(entry);
        if (key == OptionKey.ASSUME_UNIT) {
            values.forEach(pair -> units.put(pair.substring(0, pair.lastIndexOf('=')),
                    pair.substring(pair.lastIndexOf('=') + 1)));
            return;
        }
        options.put(key, values);
        if (key == OptionKey.IGNORE) {
            entry.items().forEach(item -> key.read(item)
                    .forEach(word -> named.add(new Entry(item.file(), item.line(), item.key(), word))));
        }
    }

    private void regrade(Entry entry) {
        if (List.of("well-formed", "input").contains(ListedFinding.ruleOf(entry.key()))) {
            throw entry.fault(entry.key() + " says that a document could not be read, and cannot be regraded.");
        }
        regraded.put(entry.key(), Severity.ofRole(entry.oneOf(List.of(Severity.values()))));
        named.add(new Entry(entry.file(), entry.line(), "[severity]", entry.key()));
    }

    private static String uri(Entry term) {
        if (term.text().matches("[A-Za-z][A-Za-z0-9+.-]*:[^\\s<>\"\\p{Cc}]+")) {
            return term.text();
        }
        throw term.takes("the URI of a term, such as \"http://www.opengis.net/def/waterml/2.0/quality/good\"");
    }

    private static String title(Entry title) {
        if (title.text().chars().anyMatch(c -> Character.isISOControl(c) || c >= 0xFFFE)) {
            throw title.takes("one line of text");
        }
        return title.text();
    }
}
