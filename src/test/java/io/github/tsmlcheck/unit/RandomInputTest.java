package io.github.tsmlcheck.unit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.unit.advice.Suggestion;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.syntax.Syntax;
import io.github.tsmlcheck.unit.syntax.Translator;
import io.github.tsmlcheck.unit.syntax.UnitExpression;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No string makes a parser, or anything after it, throw anything but a {@link UnitException}. */
class RandomInputTest {
    private static final int TRIES = Integer.getInteger("tsmlcheck.tries", 3000);
    private static final List<String> PIECES = List.of(("m|s|kg|Cel|dB|[pH]|[ft_i]|ft|mph|C|%|%[slope]|10*|10|10**|0|1"
            + "|2|-1|+3|1.5|0.0|1e9|e|x10|499|99999999999|.|.|/|/|*|**|^| | |(|)|(1/2)|(1/0)|[|]|{|}|{a}|'|'x'|-|_|log("
            + "|sqrt(|per|square|feet|cfs|Jy|R|mag|unknown|°|µ|³|⁻|\"|$|\\|@| as |urn:ogc:def:uom:x::|%4|\n|\0|\ud800"
            + "|İ|ß|٣|mg| N|#|kt|YR|0|Hg|k|1/10 |unit:|-PER-|Milli|M|DEG_C|http://codes.wmo.int/common/unit/")
            .split("\\|"));

    private static Stream<String> strings(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
            StringBuilder text = new StringBuilder();
            for (int pieces = random.nextInt(random.nextInt(20) == 0 ? 400 : 7); pieces > 0; pieces--) {
                text.append(random.nextInt(15) == 0 ? Character.toString(random.nextInt(0x2200))
                        : PIECES.get(random.nextInt(PIECES.size())));
            }
            return text.toString();
        }).limit(TRIES);
    }

    /** Whether the action ran to its end. */
    private static boolean survives(String text, Consumer<String> action) {
        try {
            action.accept(text);
            return true;
        } catch (UnitException e) {
            assertThat(e.position()).as(text).isBetween(0, Math.max(1, text.length()));
            assertThat(e.getMessage()).as(text).isNotBlank().doesNotContain("\n");
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError("On \"" + text + '"', e);
        }
    }

    @Test
    void ucum() {
        assertThat(strings(1).filter(text -> survives(text, Ucum::parseCaseInsensitive) | survives(text, code -> {
            Unit unit = Ucum.parse(code);
            assertThat(unit.displayName() + unit.printSymbol() + Ucum.formalName(code)).isNotBlank();
            unit.converterTo(unit.canonical()).convert(BigDecimal.TEN);
            for (Syntax syntax : Syntax.values()) {
                survives(code, same -> Translator.fromUcum(unit, syntax));
            }
        })).count()).isGreaterThan(TRIES / 50);
    }

    @Test
    void otherSyntaxes() {
        for (Syntax syntax : Syntax.values()) {
            assertThat(strings(2).filter(text -> survives(text, syntax::parse) && survives(text, string -> {
                UnitExpression expression = syntax.parseGuessing(string);
                assertThat(expression.toDisplayString() + expression.toLatex() + expression.dimension()).isNotBlank();
                for (String target : List.of("ucum", "vounits", "fits", "ogip", "cds")) {
                    survives(string, same -> Translator.translate(string, syntax.name(), target));
                }
            })).count()).isGreaterThan(TRIES / 50);
        }
    }

    @Test
    void adviceNeverThrowsAndIsAlwaysUcum() {
        assertThat(strings(3).flatMap(text -> {
            List<Suggestion> advice = Ucum.isValid(text) ? UnitAdvisor.probablyMeant(text) : UnitAdvisor.suggest(text);
            assertThat(advice).as(text).allMatch(one -> Ucum.isValid(one.code()) && !one.reason().isEmpty());
            return advice.stream();
        }).count()).isGreaterThan(TRIES / 50);
        strings(4).limit(50).forEach(UnitAdvisor::search);
    }
}
