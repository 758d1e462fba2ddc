package io.github.tsmlcheck.saxon.times;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.value.DateTimeValue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateTimesTest {
    @ParameterizedTest
    @ValueSource(strings = {"2024-02-29T23:59:59Z", "2023-02-28T00:00:00", "1900-02-28T20:00:00.5+13:00",
        "0001-12-31T04:50:50.123456789-10:30", "2000-04-30T24:00:00.0000000009+14:00", " 2024-03-01T00:00:00Z\n"})
    void readsEverySlipInATimeAsSaxonDoes(String right) {
        List<String> texts = new ArrayList<>(List.of(right));
        for (int at = 0; at < right.length(); at++) {
            texts.add(right.substring(0, at));
            for (String slip : "0|1|2|3|4|6|9|-|+|:|.|T|Z|z| |/|٣|🌊|".split("\\|", -1)) {
                texts.add(right.substring(0, at) + slip + right.substring(at + 1));
                texts.add(right.substring(0, at) + slip + right.substring(at));
            }
        }
        for (String text : texts) {
            DateTimeValue time = DateTimes.parse(text);
            assertThat(time == null ? null : time.getStringValue()).as(text).isEqualTo(castBySaxon(text));
        }
    }

    /** Saxon follows XML Schema 1.1, which has a year 0000. */
    private static String castBySaxon(String text) {
        try {
            return text.strip().startsWith("0000-") ? null
                    : new XdmAtomicValue(text, ItemType.DATE_TIME).getStringValue();
        } catch (SaxonApiException | NoSuchElementException e) {
            return null;
        }
    }
}
