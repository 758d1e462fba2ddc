package io.github.tsmlcheck.unit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The advice on units as publishers spell them. */
class SpellingsTest {
    /** @param label the right code; empty where there is none, or several */
    private record Row(String text, String label, String kind) {
        Optional<String> first() {
            return advice(text).stream().findFirst();
        }

        boolean isRight(String code) {
            return Ucum.parse(code).isEquivalentTo(Ucum.parse(label));
        }
    }

    private static List<String> advice(String text) {
        return (Ucum.isValid(text) ? UnitAdvisor.probablyMeant(text) : UnitAdvisor.suggest(text)).stream()
                .map(Suggestion::code).toList();
    }

    private static List<Row> table() throws IOException {
        return Files.readAllLines(SharedData.resolve("units/spellings.tsv")).stream().skip(1)
                .map(line -> line.split("\t", -1)).map(cells -> new Row(cells[1], cells[2], cells[4])).toList();
    }

    @Test
    void theRightCodeComesFirstAndNoWrongOneIsSure() throws IOException {
        List<Row> rows = table().stream().filter(row -> !Ucum.isValid(row.text()) && !row.label().isEmpty()).toList();
        long right = rows.stream().filter(row -> row.first().filter(row::isRight).isPresent()).count();
        List<Row> wrong = rows.stream().filter(row -> !row.first().map(row::isRight).orElse(true)).toList();
        System.out.printf("Of %d spellings, %d get the right code first and %d a wrong one: %s%n", rows.size(), right,
                wrong.size(), wrong);

        assertThat(rows).hasSize(1041);
        assertThat(100.0 * right / rows.size()).isGreaterThanOrEqualTo(95);
        assertThat(wrong).hasSizeLessThanOrEqualTo(rows.size() / 100)
                .noneMatch(row -> UnitAdvisor.sureReplacement(row.text()).isPresent());
    }

    /** The "approximate" rows are years of another length than UCUM's, and calories and Btu of no stated kind. */
    @Test
    void whatHasNoRightCodeGetsNoSureOne() throws IOException {
        assertThat(table().stream().filter(row -> row.label().isEmpty() && !row.kind().equals("approximate")))
                .isNotEmpty().noneMatch(row -> UnitAdvisor.sureReplacement(row.text()).isPresent());
    }

    @Test
    void aValidCodeIsFlaggedWhereItMeansAnotherUnit() throws IOException {
        List<Row> rows = table().stream().filter(row -> Ucum.isValid(row.text()) && !row.label().isEmpty()).toList();
        assertThat(rows.stream().filter(row -> !row.isRight(row.text()))).isNotEmpty()
                .allMatch(row -> row.first().filter(row::isRight).isPresent());
        assertThat(rows.stream().filter(row -> row.isRight(row.text())).map(Row::text)
                .filter(UnitAdvisor::isFalseFriend)).containsOnly("C", "F", "ph");
    }

    /** A "doubtful" text is invalid and has no sure replacement. A "misleading" one is a false friend. */
    @ParameterizedTest
    @CsvFileSource(resources = "/units/cases.tsv", delimiter = '\t', numLinesToSkip = 1, nullValues = "none")
    void singleCases(String verdict, String text, String first) {
        assertThat(Ucum.isValid(text)).isEqualTo(verdict.equals("valid") || verdict.equals("misleading"));
        assertThat(UnitAdvisor.isFalseFriend(text)).isEqualTo(verdict.equals("misleading"));
        assertThat(advice(text).stream().findFirst()).isEqualTo(Optional.ofNullable(first));
        assertThat(UnitAdvisor.sureReplacement(text))
                .isIn(Optional.empty(), Optional.ofNullable(verdict.equals("doubtful") ? null : first));
    }

    @Test
    void aSpellingWithTwoMeaningsGetsBoth() {
        assertThat(advice("MB")).containsExactly("mbar", "MBy");
        assertThat(UnitAdvisor.suggest("gpm"))
                .anyMatch(one -> one.code().equals("m{geopotential}") && one.reason().contains("WMO"));
    }

    @ParameterizedTest
    @CsvSource({"discharge, m3/s", "flow, m3/s", "flow, ML/d", "speed, m/s", "speed, [kn_i]", "conductivity, S/m",
        "conductivity, uS/cm", "radiation, W/m2", "Water Level, m"})
    void aQuantityFindsItsUnitsAndTheyMeasureIt(String quantity, String code) {
        assertThat(UnitAdvisor.search(quantity)).map(Unit::code).contains(code);
        assertThat(Ucum.parse(code).measures(quantity)).isTrue();
        assertThat(Ucum.parse("kg").measures(quantity)).isFalse();
    }
}
