package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.profile.ProfileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Lets a profile give the flags that a command takes and the user left out. */
final class ProfileFlags {
    static final String CONFIG = "--config";

    private ProfileFlags() {
    }

    static OptionSpec option() {
        return OptionSpec.builder(CONFIG).paramLabel("FILE.toml").type(Path.class)
                .description("Take options, and a publisher's own meanings, from this profile. A flag wins over it.")
                .build();
    }

    /** Reads the profile that a command was given. Throws {@link ProfileException} if it cannot be used. */
    static Profile read(ParseResult command) {
        Profile profile = Profile.read(command.matchedOption(CONFIG).<Path>getValue());
        profile.requireKnownIds(command.hasMatchedOption("--rules") || !profile.values(OptionKey.RULES).isEmpty());
        return profile;
    }

    /** The arguments, which begin with the name of the command, and the profile's flags after that name. */
    static String[] addTo(String[] args, ParseResult command, Profile profile) {
        List<String> flags = new ArrayList<>();
        for (OptionKey key : OptionKey.values()) {
            String flag = "--" + key;
            // Beside a format, output names a report, and fix must not write a document there.
            boolean ofReport = key == OptionKey.OUTPUT && profile.value(OptionKey.FORMAT).isPresent();
            if (command.commandSpec().findOption(ofReport ? "--format" : flag) != null
                    && !command.hasMatchedOption(flag)) {
                profile.values(key).forEach(value -> flags.add(flag + "=" + value));
            }
        }
        List<String> all = new ArrayList<>(List.of(args));
        all.addAll(1, flags);
        return all.toArray(String[]::new);
    }
}
