package io.github.tsmlcheck.unit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.unit.internal.Quantities;
import io.github.tsmlcheck.unit.internal.Table;
import io.github.tsmlcheck.unit.ucum.Prefix;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vocabulary files hold only what they claim, and are read only when they are needed. */
class VocabularyTest {
    private static List<Table.Row> rows(String file) {
        return Table.rows(Everyday.class, file);
    }

    private static Stream<String> values(List<Table.Row> rows) {
        return rows.stream().flatMap(row -> row.values().stream());
    }

    @ParameterizedTest
    @ValueSource(strings = {"idioms.txt", "false-friends.txt", "registries.txt", "qudt.txt", "everyday.txt"})
    void everyCodeIsValid(String file) {
        assertThat(values(rows(file))).isNotEmpty().allMatch(Ucum::isValid);
    }

    @Test
    void adviceDoesNotLeadToAWarning() {
        assertThat(Stream.of(rows("idioms.txt"), rows("false-friends.txt"), rows("registries.txt"), Quantities.ROWS)
                .flatMap(VocabularyTest::values).filter(UnitAdvisor::isFalseFriend)).containsOnly("kt", "100");
    }

    @Test
    void aFalseFriendIsAValidCode() {
        assertThat(rows("false-friends.txt").stream().flatMap(row -> row.keys().stream())).allMatch(Ucum::isValid);
    }

    @Test
    void prefixesAreGivenToMetricAtoms() {
        List<Table.Row> rows = rows("prefixes.txt");
        assertThat(values(rows)).isSubsetOf(Ucum.prefixes().stream().map(Prefix::code).toList());
        assertThat(rows.stream().flatMap(row -> row.keys().stream()).filter(atom -> !atom.equals("*")))
                .allMatch(atom -> Ucum.atom(atom).orElseThrow().isMetric());
        assertThat(values(rows("everyday.txt"))).noneMatch(Everyday::isOutlandish);
    }

    @Test
    void aQuantityHasOneDimensionWhichIsUcumsWhereUcumNamesIt() {
        assertThat(Quantities.ROWS).allSatisfy(row -> assertThat(Ucum.unitsOf(row.keys().get(0)))
                .allMatch(Ucum.parse(row.values().get(0))::isCommensurableWith));
    }

    @Test
    void anEverydayCodeLoadsOnlyTheTwoSmallTables() throws Exception {
        List<String> read = new ArrayList<>();
        URL[] classes = {Path.of("target/classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, null) {
            @Override
            public URL findResource(String name) {
                read.add(name.substring(name.lastIndexOf('/') + 1));
                return super.findResource(name);
            }
        }) {
            for (String code : List.of("m", "m3/s", "Cel", "%", "mg/L{N}", "uS/cm", "kg.m-2.s-1", "[ft_i]3/s", "1")) {
                assertThat(loader.loadClass(UnitAdvisor.class.getName()).getMethod("isFalseFriend", String.class)
                        .invoke(null, code)).isEqualTo(false);
            }
        }
        assertThat(read).containsExactlyInAnyOrder("ucum-essence.xml", "false-friends.txt", "everyday.txt");
    }
}
