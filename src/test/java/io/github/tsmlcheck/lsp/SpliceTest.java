package io.github.tsmlcheck.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SpliceTest {
    private static final List<String> PIECES = List.of("a", "b", "\n", "\r", "\r\n", "🌊", "🌋", "😊");

    @Test
    void turnsAnyTextIntoAnyOtherAtPlacesThatAnEditorCanName() {
        Random random = new Random(19);
        for (int n = 0; n < 5000; n++) {
            String old = text(random);
            String revised = text(random);
            StringBuilder edited = new StringBuilder(old);
            int shift = 0;
            for (Splice splice : Splice.between(old, revised)) {
                Span span = splice.span();
                assertThat(new Buffer(old).span(new Lines(old).range(span))).isEqualTo(span);
                assertThat((span.of(old) + " " + splice.text()).codePoints())
                        .noneMatch(c -> Character.getType(c) == Character.SURROGATE);
                edited.replace(span.start() + shift, span.end() + shift, splice.text());
                shift = edited.length() - old.length();
            }
            assertThat(edited).hasToString(revised);
        }
    }

    @Test
    void touchesOnlyWhatDiffersUnlessThatIsVeryMuch() {
        assertThat(Splice.between("one\ntwo\nthree", "ONe\ntwo\nthrice"))
                .containsExactly(new Splice(new Span(0, 2), "ON"), new Splice(new Span(11, 12), "ic"));
        assertThat(Splice.between("a\n".repeat(1000), "b\n".repeat(1000))).hasSize(1000);
        assertThat(Splice.between("a\n".repeat(1001), "b\n".repeat(1001))).hasSize(1);
    }

    private static String text(Random random) {
        return random.ints(random.nextInt(6), 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    }
}
