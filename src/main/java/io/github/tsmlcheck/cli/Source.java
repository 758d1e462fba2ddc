package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A document to check: a file, or standard input.
 *
 * @param shortName its path below the folder that was named, or else its file name
 */
record Source(Path path, Path shortName) {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final Pattern DOCUMENT_NAME = Pattern.compile("(?is).*\\.(xml|gml|wml|wml2|tsml)(\\.gz)?");

    /**
     * The documents that the arguments name, in their order, and by name within a folder. A folder that cannot be
     * listed, or that was named and holds no document, stands for itself, and so gets a report that says unchecked.
     */
    static List<Source> find(List<Path> arguments) {
        if (Collections.frequency(arguments, STANDARD_INPUT) > 1) {
            throw new CommandException("Standard input can be read only once; give - once.");
        }
        List<Source> sources = new ArrayList<>();
        for (Path argument : arguments) {
            if (argument.toString().isEmpty()) {
                throw new CommandException("A file name is empty; write . for the current folder.");
            }
            int before = sources.size();
            if (argument.equals(STANDARD_INPUT)) {
                sources.add(new Source(argument, Path.of("stdin")));
            } else if (Files.isDirectory(argument)) {
                search(argument, argument, new HashSet<>(), sources);
            }
            if (sources.size() == before) {
                sources.add(named(argument));
            }
        }
        return sources;
    }

    private static Source named(Path path) {
        return new Source(path,
                Objects.requireNonNullElse(path.toAbsolutePath().normalize().getFileName(), Path.of("root")));
    }

    private static void search(Path top, Path folder, Set<Path> visited, List<Source> sources) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            if (visited.add(folder.toRealPath())) {
                listing.forEach(entries::add);
            }
        } catch (IOException | DirectoryIteratorException e) {
            sources.add(named(folder));
        }
        Collections.sort(entries);
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                search(top, entry, visited, sources);
            } else if (DOCUMENT_NAME.matcher(name).matches()) {
                sources.add(new Source(entry, entry.subpath(top.getNameCount(), entry.getNameCount())));
            }
        }
    }

    boolean isStandardInput() {
        return path.equals(STANDARD_INPUT);
    }

    DocumentReport check(Checker checker, InputStream standardInput) {
        return isStandardInput() ? checker.check(standardInput, "-") : checker.check(path);
    }

    /** A generous guess at the heap that checking it takes, in bytes. */
    long memoryNeed() {
        long size = path.toFile().length();
        return 3 * (path.toString().endsWith(".gz") ? 30 * size : size);
    }
}
