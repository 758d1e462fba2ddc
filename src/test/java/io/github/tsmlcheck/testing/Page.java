package io.github.tsmlcheck.testing;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An HTML report, read without a browser. */
public record Page(String html) {
    public String verdict() {
        return all("id=\"verdict\">(.*?)<").get(0);
    }

    /** The status of each requirement in the conformance table, by class and name. */
    public Map<String, String> statuses() {
        return matches("data-requirement=\"(.*?)\" data-status=\"(.*?)\"").stream()
                .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
    }

    /** The marked text of each excerpt. */
    public List<String> marks() {
        return all("<mark>(.*?)</mark>");
    }

    /** The first group of each match, as text. */
    public List<String> all(String regex) {
        return matches(regex).stream().map(match -> match.group(1).replace("&lt;", "<").replace("&gt;", ">")).toList();
    }

    private List<MatchResult> matches(String regex) {
        return Pattern.compile(regex).matcher(html).results().toList();
    }
}
