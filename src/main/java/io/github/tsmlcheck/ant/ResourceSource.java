package io.github.tsmlcheck.ant;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.delivery.Sources;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.resources.FileProvider;

/** A document that one of Ant's resources names. Its own report is called as the resource is in its file set. */
record ResourceSource(Source source, Path shortName) implements Source {
    static List<Source> of(List<Resource> resources) {
        if (resources.isEmpty()) {
            throw new CommandException("tsmlcheck was given no documents; check the file set.");
        }
        List<Source> sources = new ArrayList<>();
        for (Resource resource : resources) {
            Path name = Path.of(resource.getName()).normalize();
            boolean staysInside = !name.isAbsolute() && !name.startsWith("..");
            for (Source source : Sources.find(List.of(path(resource)), InputStream.nullInputStream())) {
                sources.add(staysInside ? new ResourceSource(source, name.resolveSibling(source.shortName())) : source);
            }
        }
        return sources;
    }

    /** From the working folder if it lies below that, as editors and code scanners expect of a report. */
    private static Path path(Resource resource) {
        FileProvider provider = resource.as(FileProvider.class);
        if (provider == null) {
            throw new CommandException(resource + " is not a file; name a ZIP file itself, and copy anything else.");
        }
        Path file = provider.getFile().toPath().toAbsolutePath();
        Path here = Path.of("").toAbsolutePath();
        boolean below = file.startsWith(here) && !file.equals(here) && !file.equals(here.resolve("-"));
        return below ? here.relativize(file) : file;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Optional<Path> file() {
        return source.file();
    }

    @Override
    public DocumentReport check(Checker checker) {
        return source.check(checker);
    }

    @Override
    public long memoryNeed() {
        return source.memoryNeed();
    }

    @Override
    public Optional<byte[]> readAgain(int maxBytes) throws IOException {
        return source.readAgain(maxBytes);
    }

    @Override
    public Optional<String> entryName() {
        return source.entryName();
    }
}
