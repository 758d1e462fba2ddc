package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Repairs and converts documents, given what the caller knows and a document cannot prove. Immutable and thread-safe.
 *
 * <p>A document may be gzipped. Each result is read again and held to its source before it is returned.
 */
public final class Reviser {
    private final Assumed assumed;

    private Reviser(Assumed assumed) {
        this.assumed = assumed;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Makes the repairs that cannot alter the meaning of a document, and those that the statements make sure.
     *
     * @throws IOException if the document cannot be parsed, or the result fails its verification
     * @throws IllegalArgumentException with a message for the user, if a statement cannot be used
     */
    public Revision fix(byte[] source) throws IOException {
        return new Revision(Rewritten.fix(source.clone(), assumed));
    }

    /**
     * Converts each series that can be to a unit. Of the statements, it uses those on units and gaps.
     *
     * @throws IOException if the document cannot be parsed, or the result fails its verification
     * @throws IllegalArgumentException with a message for the user, if the unit or a statement cannot be used
     */
    public Revision convert(byte[] source, String unit) throws IOException {
        return new Revision(Rewritten.convert(source.clone(), unit, assumed));
    }

    /** Collects the caller's statements. Not thread-safe. */
    public static final class Builder {
        private String zone = "";
        private String time = "";
        private final Map<String, String> units = new HashMap<>();
        private final List<String> gaps = new ArrayList<>();
        private final Map<String, String> terms = new HashMap<>();
        private final Map<String, String> titles = new HashMap<>();
        private Profile profile = Profile.NONE;

        private Builder() {
        }

        /**
         * Reads a profile. The other methods of this builder win over it, whether they are called before or after.
         *
         * @throws IllegalArgumentException with a message for the user that gives the line, if it cannot be used
         */
        public Builder config(Path profile) {
            this.profile = Profile.read(profile);
            return this;
        }

        /** The zone of times that have none: Z, an offset such as +10:00 or a region such as Europe/Rome. */
        public Builder assumeZone(String zone) {
            this.zone = zone;
            return this;
        }

        /** The time of day of bare dates, as hh:mm:ss. */
        public Builder assumeTime(String time) {
            this.time = time;
            return this;
        }

        /** The UCUM code that is meant by a unit's code, title or link as the publisher writes it. */
        public Builder assumeUnit(String written, String code) {
            units.put(written, code);
            return this;
        }

        /**
         * Adds a number that marks a gap, such as {@code -9999} or {@code NaN}. {@code none} says that no other number
         * does, and {@code nil} that a null without a reason is a missing value.
         */
        public Builder noData(String marker) {
            gaps.add(marker);
            return this;
        }

        /** The URI of the term that is meant by a word or a link as the publisher writes it. */
        public Builder term(String written, String uri) {
            terms.put(written, uri);
            return this;
        }

        /** The title of a link, for where it has none. */
        public Builder title(String link, String title) {
            titles.put(link, title);
            return this;
        }

        public Reviser build() {
            return new Reviser(new Assumed(zone, time, units, gaps, terms, titles).over(profile));
        }
    }
}
