package io.github.tsmlcheck.internal.profile;

import java.nio.file.Path;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses a profile. It stands apart from {@link Profile}, so that a validator without one needs no TOML library. */
final class ProfileToml {
    private ProfileToml() {
    }

    static List<Entry> entries(Path file) {
        TomlParseResult toml;
        try {
            toml = Toml.parse(ProfileText.read(file));
        } catch (StackOverflowError e) {
            throw new ProfileException(file, 0, "This is nested too deeply to be a profile.");
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            String reason = String.valueOf(error.getMessage());
            throw new ProfileException(file, error.position().line(), "This is not TOML: " + reason + "."
                    + (reason.contains("escape") ? " Put a text with backslashes in 'single quotes'."
                    : reason.startsWith("Unexpected") ? " A text, and a key with signs in it, go in quotes." : ""));
        }
        return Entry.of(file, toml, toml.keySet().stream().map(List::of).toList());
    }
}
