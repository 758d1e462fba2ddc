package io.github.tsmlcheck.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of docs/, whose commands and snippets the tests run as they stand. */
record Manual(String page) {
    String text() throws IOException {
        return Files.readString(Path.of("docs", page));
    }

    List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$").matcher(text()).results()
                .filter(block -> block.group(1).equals(language)).map(block -> block.group(2)).toList();
    }
}
