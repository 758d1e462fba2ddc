package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.report.Detail;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;

/**
 * Checks TimeseriesML and WaterML 2.0 documents. Immutable and thread-safe: make one and share it.
 *
 * <p>A document that is missing or cannot be parsed is no exception. Its report says what is wrong.
 */
public final class Validator {
    private final Checker checker;

    private Validator(Checker checker) {
        this.checker = checker;
    }

    /** A validator that runs every check and lists up to 100 findings of each id. */
    public static Validator create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Report validate(Path file) {
        return new Report(checker.check(file));
    }

    /** Validates a stream under a name for the report. The caller closes the stream. */
    public Report validate(InputStream in, String name) {
        return new Report(checker.check(in, name));
    }

    /** Chooses what a validator does. Not thread-safe. */
    public static final class Builder {
        private final CheckOptions options = new CheckOptions();

        private Builder() {
        }

        public Builder phase(Phase phase) {
            options.phase(phase.internal());
            return this;
        }

        /** Leaves out the findings of rules, such as {@code xlink-title}, or ids, such as {@code time-zone.instant}. */
        public Builder ignore(Collection<String> rulesOrIds) {
            options.ignore(rulesOrIds);
            return this;
        }

        /** Lists at most this many findings of each id; 0 lists all. The counts are complete either way. */
        public Builder maxPerRule(int maxPerRule) {
            options.maxPerRule(maxPerRule);
            return this;
        }

        /** Refuses a document of more than this many bytes. */
        public Builder maxBytes(long maxBytes) {
            options.maxBytes(maxBytes);
            return this;
        }

        /** Whether to validate against the XML Schemas, as is done unless the phase is {@code xml-rules}. */
        public Builder schema(boolean schema) {
            options.schema(schema);
            return this;
        }

        /** An OASIS XML catalog that leads to local schemas of extensions, by namespace or by address. */
        public Builder catalog(Path catalog) {
            options.catalog(catalog);
            return this;
        }

        /** Adds an ISO Schematron schema of the caller's own. Call it once for each. */
        public Builder rules(Path schematron) {
            options.rules(schematron);
            return this;
        }

        /** Whether to ask, over the network, if links to vocabulary terms resolve. Off by default. */
        public Builder resolveLinks(boolean resolveLinks) {
            options.resolveLinks(resolveLinks);
            return this;
        }

        /** Whether {@link #resolveLinks} may reach loopback, link-local and private addresses. Off by default. */
        public Builder allowPrivateAddresses(boolean allowPrivateAddresses) {
            options.allowPrivateAddresses(allowPrivateAddresses);
            return this;
        }

        /** Whether own rules are refused every address on the network, with a finding. Off by default. */
        public Builder offline(boolean offline) {
            options.offline(offline);
            return this;
        }

        /**
         * Reads a profile. The other methods of this builder win over it, whether they are called before or after.
         *
         * @throws IllegalArgumentException with a message for the user that gives the line, if it cannot be used
         */
        public Builder config(Path profile) {
            options.profile(Profile.read(profile));
            return this;
        }

        /** Whether the SVRL also holds what the HTML report shows of a document: source lines and plots. */
        public Builder illustrate(boolean illustrate) {
            options.detail(illustrate ? Detail.SOURCE_LINES_AND_PLOTS : Detail.NONE);
            return this;
        }

        /**
         * Makes the validator.
         *
         * @throws IllegalArgumentException with a message for the user, if the catalog, own rules or the profile
         *     cannot be used
         */
        public Validator build() {
            return new Validator(options.build());
        }
    }
}
