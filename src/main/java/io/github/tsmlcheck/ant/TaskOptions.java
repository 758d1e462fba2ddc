package io.github.tsmlcheck.ant;

import io.github.tsmlcheck.cli.common.Arguments;
import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.findings.Catalogue;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.report.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tools.ant.Project;

/** What the attributes and elements of a task ask for. An attribute outranks the profile, as a flag does. */
final class TaskOptions {
    static final String LOG = "-";
    private static final List<OptionKey> KEYS = List.of(OptionKey.FORMAT, OptionKey.OUTPUT, OptionKey.PHASE,
            OptionKey.FAIL_ON, OptionKey.IGNORE, OptionKey.MAX_PER_RULE, OptionKey.MAX_SIZE, OptionKey.JOBS,
            OptionKey.NO_SCHEMA, OptionKey.CATALOG, OptionKey.RULES, OptionKey.OFFLINE, OptionKey.RESOLVE_LINKS,
            OptionKey.ALLOW_PRIVATE_ADDRESSES);

    private final Project project;
    private final Map<OptionKey, String> stated = new EnumMap<>(OptionKey.class);
    private final List<Path> rules = new ArrayList<>();
    private final List<Target> targets = new ArrayList<>();
    private Profile profile = Profile.NONE;

    /** The output is a path, or {@link #LOG}. */
    record Target(Format format, String output) {
    }

    TaskOptions(Project project, Map<String, String> attributes, List<ValidateTask.Rules> nestedRules,
            List<ValidateTask.Report> reports) {
        this.project = project;
        attributes.forEach((name, value) -> {
            if (name.equals("config")) {
                profile = Profile.read(path(value));
            } else {
                stated.put(key(name), value);
            }
        });
        stated(OptionKey.RULES).map(this::path).ifPresent(rules::add);
        for (ValidateTask.Rules element : nestedRules) {
            rules.add(Optional.ofNullable(element.file)
                    .orElseThrow(() -> new CommandException("A rules element needs the attribute file.")).toPath());
        }
        addTarget(chosen(OptionKey.FORMAT).orElse("text"), chosen(OptionKey.OUTPUT).orElse(LOG));
        for (ValidateTask.Report report : reports) {
            if (report.format == null || report.output == null || report.output.equals(LOG)) {
                throw new CommandException("A report element needs a format, and a path as its output.");
            }
            addTarget(report.format, report.output);
        }
        if (!targets.get(0).output().equals(LOG)) {
            addTarget("text", LOG);
        }
    }

    List<Target> targets() {
        return targets;
    }

    String failOn() {
        return Arguments.oneOf("fail-on", chosen(OptionKey.FAIL_ON).orElse("error"),
                List.of("error", "warning", "never"));
    }

    int jobs() {
        return chosen(OptionKey.JOBS).map(jobs -> Arguments.atLeast("jobs", jobs, 1))
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    Map<String, String> reportSettings() {
        Map<String, String> settings = new HashMap<>();
        settings.put("fail-on", failOn().equals("warning") ? "warning" : "error");
        settings.put("version",
                Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "(unpackaged)"));
        chosen(OptionKey.MAX_PER_RULE).ifPresent(cap -> settings.put("max-per-rule", cap));
        return settings;
    }

    Checker checker() {
        CheckOptions options = new CheckOptions().profile(profile).detail(
                targets.stream().map(target -> target.format().detail()).max(Comparator.naturalOrder()).orElseThrow());
        stated(OptionKey.PHASE)
                .ifPresent(phase -> options.phase(Arguments.oneOf("phase", phase, List.of(Phase.values()))));
        stated(OptionKey.IGNORE).map(this::rulesToIgnore).ifPresent(options::ignore);
        stated(OptionKey.MAX_PER_RULE).ifPresent(cap -> options.maxPerRule(Arguments.atLeast("max-per-rule", cap, 0)));
        stated(OptionKey.MAX_SIZE).ifPresent(size -> options.maxBytes(Arguments.size("max-size", size)));
        stated(OptionKey.CATALOG).map(this::path).ifPresent(options::catalog);
        rules.forEach(options::rules);
        options.schema(!flag(OptionKey.NO_SCHEMA)).offline(flag(OptionKey.OFFLINE))
                .resolveLinks(flag(OptionKey.RESOLVE_LINKS))
                .allowPrivateAddresses(flag(OptionKey.ALLOW_PRIVATE_ADDRESSES));
        if (flag(OptionKey.ALLOW_PRIVATE_ADDRESSES) && !flag(OptionKey.RESOLVE_LINKS)) {
            throw new CommandException("allow-private-addresses has no effect without resolve-links.");
        }
        return options.build();
    }

    /** Ant's own attributes have no hyphens, so either spelling will do. */
    private static OptionKey key(String attribute) {
        return KEYS.stream().filter(key -> key.toString().replace("-", "").equals(attribute.replace("-", "")))
                .findFirst().orElseThrow(() -> new CommandException("There is no attribute \"" + attribute
                        + "\"; use file, config, " + String.join(", ", KEYS.stream().map(Object::toString).toList())
                        + "."));
    }

    private void addTarget(String format, String output) {
        Target target = new Target(Arguments.oneOf("format", format, List.of(Format.values())),
                output.equals(LOG) ? LOG : path(output) + (output.matches(".*[/\\\\]") ? "/" : ""));
        if (targets.stream().anyMatch(other -> other.output().equals(target.output()))) {
            throw new CommandException("Two reports would go to " + output + "; give each its own output.");
        }
        targets.add(target);
    }

    /** A misspelt word would ignore nothing. Own rules may have any id. */
    private List<String> rulesToIgnore(String list) {
        List<String> words = Stream.of(list.split("[,\\s]+")).filter(word -> !word.isEmpty()).toList();
        if (rules.isEmpty() && profile.values(OptionKey.RULES).isEmpty()) {
            Set<String> known = Catalogue.rulesAndIds();
            for (String word : words) {
                if (!known.contains(word)) {
                    throw new CommandException("ignore names \"" + word + "\", which is no rule or id.");
                }
            }
        }
        return words;
    }

    private boolean flag(OptionKey key) {
        return Project.toBoolean(Arguments.oneOf(key.toString(), chosen(key).orElse("false"),
                List.of("true", "false", "yes", "no", "on", "off")));
    }

    private Optional<String> stated(OptionKey key) {
        return Optional.ofNullable(stated.get(key));
    }

    private Optional<String> chosen(OptionKey key) {
        return stated(key).or(() -> profile.value(key));
    }

    private Path path(String name) {
        return project.resolveFile(name).toPath();
    }
}
