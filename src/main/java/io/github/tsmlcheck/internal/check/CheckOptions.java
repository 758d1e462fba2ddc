package io.github.tsmlcheck.internal.check;

import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Policy;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.profile.ProfileAdviser;
import io.github.tsmlcheck.internal.report.Detail;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a {@link Checker} is to do. {@code Validator.Builder} describes each choice. Not thread-safe. */
public final class CheckOptions {
    Phase phase = Phase.ALL;
    private final Set<String> ignored = new HashSet<>();
    private int maxPerRule = 100;
    long maxBytes = DocumentReader.DEFAULT_MAX_BYTES;
    boolean schema = true;
    @Nullable Path catalog;
    final List<Path> rules = new ArrayList<>();
    boolean resolveLinks;
    boolean allowPrivateAddresses;
    boolean offline;
    Detail detail = Detail.NONE;
    private Profile profile = Profile.NONE;
    private Policy.Adviser adviser = Policy.Adviser.NONE;
    private final Set<OptionKey> stated = EnumSet.noneOf(OptionKey.class);

    public CheckOptions phase(Phase phase) {
        this.phase = phase;
        return stated(OptionKey.PHASE);
    }

    public CheckOptions ignore(Collection<String> rulesOrIds) {
        ignored.addAll(rulesOrIds);
        return stated(OptionKey.IGNORE);
    }

    public CheckOptions maxPerRule(int maxPerRule) {
        if (maxPerRule < 0) {
            throw new IllegalArgumentException("The cap on findings is " + maxPerRule + "; give 0 or more.");
        }
        this.maxPerRule = maxPerRule;
        return stated(OptionKey.MAX_PER_RULE);
    }

    public CheckOptions maxBytes(long maxBytes) {
        if (maxBytes <= 0) {
            throw new IllegalArgumentException("The size limit is " + maxBytes + "; give 1 or more.");
        }
        this.maxBytes = maxBytes;
        return stated(OptionKey.MAX_SIZE);
    }

    public CheckOptions schema(boolean schema) {
        this.schema = schema;
        return stated(OptionKey.NO_SCHEMA);
    }

    public CheckOptions catalog(Path catalog) {
        this.catalog = catalog;
        return stated(OptionKey.CATALOG);
    }

    public CheckOptions rules(Path schematron) {
        rules.add(schematron);
        return stated(OptionKey.RULES);
    }

    public CheckOptions resolveLinks(boolean resolveLinks) {
        this.resolveLinks = resolveLinks;
        return stated(OptionKey.RESOLVE_LINKS);
    }

    public CheckOptions allowPrivateAddresses(boolean allowPrivateAddresses) {
        this.allowPrivateAddresses = allowPrivateAddresses;
        return stated(OptionKey.ALLOW_PRIVATE_ADDRESSES);
    }

    public CheckOptions offline(boolean offline) {
        this.offline = offline;
        return stated(OptionKey.OFFLINE);
    }

    public CheckOptions detail(Detail detail) {
        this.detail = detail;
        return this;
    }

    /** Gives every choice that is not made by another call, before or after this one. */
    public CheckOptions profile(Profile profile) {
        this.profile = profile;
        return profile.equals(Profile.NONE) ? this : adviser(new ProfileAdviser(profile));
    }

    public CheckOptions adviser(Policy.Adviser adviser) {
        this.adviser = adviser;
        return this;
    }

    /** Throws IllegalArgumentException, with a message for the user, if the choices cannot be used. */
    public Checker build() {
        CheckOptions all = withProfile();
        profile.requireKnownIds(!all.rules.isEmpty());
        if (all.offline && all.resolveLinks) {
            throw new IllegalArgumentException("Links cannot be resolved offline; leave out one of the two options.");
        }
        return new Checker(all);
    }

    Policy policy() {
        return new Policy(Set.copyOf(ignored), profile.regraded(), maxPerRule, adviser);
    }

    private CheckOptions stated(OptionKey key) {
        stated.add(key);
        return this;
    }

    private CheckOptions withProfile() {
        CheckOptions all = new CheckOptions().profile(profile).adviser(adviser).detail(detail);
        all.phase = chosen(OptionKey.PHASE, phase,
                word -> Phase.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')));
        all.ignored.addAll(stated.contains(OptionKey.IGNORE) ? ignored : profile.values(OptionKey.IGNORE));
        all.maxPerRule = chosen(OptionKey.MAX_PER_RULE, maxPerRule, Integer::valueOf);
        all.maxBytes = chosen(OptionKey.MAX_SIZE, maxBytes, Long::valueOf);
        all.schema = !chosen(OptionKey.NO_SCHEMA, !schema, Boolean::valueOf);
        all.catalog = catalog != null ? catalog : profile.value(OptionKey.CATALOG).map(Path::of).orElse(null);
        all.rules.addAll(stated.contains(OptionKey.RULES) ? rules
                : profile.values(OptionKey.RULES).stream().map(Path::of).toList());
        all.offline = chosen(OptionKey.OFFLINE, offline, Boolean::valueOf);
        all.resolveLinks = chosen(OptionKey.RESOLVE_LINKS, resolveLinks, Boolean::valueOf);
        all.allowPrivateAddresses = chosen(OptionKey.ALLOW_PRIVATE_ADDRESSES, allowPrivateAddresses, Boolean::valueOf);
        return all;
    }

    private <T> T chosen(OptionKey key, T own, Function<String, T> reader) {
        return stated.contains(key) ? own : profile.value(key).map(reader).orElse(own);
    }
}
