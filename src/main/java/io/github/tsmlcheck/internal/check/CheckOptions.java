package io.github.tsmlcheck.internal.check;

import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.input.DocumentReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Checker} is to do. {@code Validator.Builder} describes each choice. Not thread-safe. */
public final class CheckOptions {
    Phase phase = Phase.ALL;
    final Set<String> ignored = new HashSet<>();
    int maxPerRule = 100;
    long maxBytes = DocumentReader.DEFAULT_MAX_BYTES;
    boolean schema = true;
    @Nullable Path catalog;
    final List<Path> rules = new ArrayList<>();
    boolean resolveLinks;
    boolean allowPrivateAddresses;
    boolean illustrate;

    public CheckOptions phase(Phase phase) {
        this.phase = phase;
        return this;
    }

    public CheckOptions ignore(Collection<String> rulesOrIds) {
        ignored.addAll(rulesOrIds);
        return this;
    }

    public CheckOptions maxPerRule(int maxPerRule) {
        if (maxPerRule < 0) {
            throw new IllegalArgumentException("The cap on findings is " + maxPerRule + "; give 0 or more.");
        }
        this.maxPerRule = maxPerRule;
        return this;
    }

    public CheckOptions maxBytes(long maxBytes) {
        if (maxBytes <= 0) {
            throw new IllegalArgumentException("The size limit is " + maxBytes + "; give 1 or more.");
        }
        this.maxBytes = maxBytes;
        return this;
    }

    public CheckOptions schema(boolean schema) {
        this.schema = schema;
        return this;
    }

    public CheckOptions catalog(Path catalog) {
        this.catalog = catalog;
        return this;
    }

    public CheckOptions rules(Path schematron) {
        rules.add(schematron);
        return this;
    }

    public CheckOptions resolveLinks(boolean resolveLinks) {
        this.resolveLinks = resolveLinks;
        return this;
    }

    public CheckOptions allowPrivateAddresses(boolean allowPrivateAddresses) {
        this.allowPrivateAddresses = allowPrivateAddresses;
        return this;
    }

    public CheckOptions illustrate(boolean illustrate) {
        this.illustrate = illustrate;
        return this;
    }

    public Checker build() {
        return new Checker(this);
    }
}
