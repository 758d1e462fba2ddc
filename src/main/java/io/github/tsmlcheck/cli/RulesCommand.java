package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.findings.Catalogue;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "rules", description = "List the rules, or explain one.")
final class RulesCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "RULE", arity = "0..1", description = "A rule, such as time-zone, or one of its ids.")
    private @Nullable String wanted;

    RulesCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        List<Catalogue.Topic> topics = Catalogue.topics();
        String text = wanted == null ? list(topics) : explain(topics, wanted);
        try (Output out = Output.standard(streams)) {
            out.print(text);
        }
        return ExitStatus.PASSED;
    }

    private static String list(List<Catalogue.Topic> topics) {
        return topics.stream().map(topic -> topic.title() + "\n" + table(topic.entries()))
                .collect(Collectors.joining("\n", "", "\n'tsmlcheck rules RULE' explains one.\n"));
    }

    private static String explain(List<Catalogue.Topic> topics, String wanted) {
        StringBuilder text = new StringBuilder();
        for (Catalogue.Topic topic : topics) {
            List<Catalogue.Entry> entries = topic.entries().stream()
                    .filter(entry -> entry.id().equals(wanted) || entry.rule().equals(wanted)).toList();
            if (!entries.isEmpty()) {
                text.append(text.isEmpty() ? "" : "\n").append(topic.title()).append("\n\n");
                topic.paragraphs().forEach(paragraph -> text.append(wrapped(paragraph)).append('\n'));
                text.append(table(entries));
                text.append(entries.stream().flatMap(entry -> entry.requirements().stream()).distinct()
                        .map(uri -> "\n  " + uri).reduce(String::concat).map(uris -> uris + "\n").orElse(""));
            }
        }
        if (text.isEmpty()) {
            throw unknown(topics, wanted);
        }
        return text.toString();
    }

    private static CommandException unknown(List<Catalogue.Topic> topics, String wanted) {
        String letters = letters(wanted);
        List<String> similar = topics.stream().flatMap(topic -> topic.entries().stream()).map(Catalogue.Entry::rule)
                .filter(rule -> letters(rule).contains(letters) || letters.contains(letters(rule)))
                .distinct().limit(3).toList();
        return new CommandException("There is no rule '" + wanted + "'; " + (similar.isEmpty()
                ? "'tsmlcheck rules' lists them." : "did you mean " + String.join(" or ", similar) + "?"));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static String table(List<Catalogue.Entry> entries) {
        int width = entries.stream().mapToInt(entry -> entry.id().length()).max().orElse(1);
        String row = "  %-" + width + "s  %-7s  %s\n";
        return entries.stream().map(e -> String.format(Locale.ROOT, row, e.id(), e.severity(), e.summary()))
                .collect(Collectors.joining());
    }

    private static String wrapped(String paragraph) {
        return paragraph.replaceAll("(.{1,98})(?: |$)", "  $1\n");
    }
}
