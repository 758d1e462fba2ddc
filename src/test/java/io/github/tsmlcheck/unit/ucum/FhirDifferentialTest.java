package io.github.tsmlcheck.unit.ucum;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.unit.UnitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fhir.ucum.Decimal;
import org.fhir.ucum.Pair;
import org.fhir.ucum.UcumEssenceService;
import org.fhir.ucum.UcumException;
import org.fhir.ucum.UcumService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds our answers against those of org.fhir:ucum on generated expressions. */
class FhirDifferentialTest {
    private static final List<String> PIECES = List.of(".", ".", ".", "/", "/", "/", "(", ")", "2", "-1", "+3", "0",
            "12", "{a}", "{a b}", "k", "m", "-", "[", "]", "{", "}");

    private static UcumService peer;

    /** The kinds of text on whose validity the two differ. Each must occur, and no other. */
    private enum Difference {
        /** UCUM §22 keeps a special unit out of quotients and powers. The peer checks only the grammar. */
        SPECIAL_UNIT(problem -> problem.contains("ratio scale")),
        /** UCUM §8 allows only positive integers. */
        ZERO(problem -> problem.contains("not a positive number")),
        /** UCUM §6 allows the characters 33 to 126 in an annotation. The peer allows spaces and braces too. */
        ANNOTATION_CHARACTERS(problem -> problem.contains("the space") || problem.contains("inside another")),
        /** The grammar has no signed numbers, and a solidus is unary only at the start. The peer reads both. */
        MISSING_OPERAND(problem -> problem.contains("stands where a unit is expected")),
        /** The grammar gives a component one annotation. The peer takes a second. */
        SECOND_ANNOTATION(problem -> problem.startsWith("\"{\" at") && problem.endsWith("before it")),
        /** The peer ignores a closing parenthesis at the end. */
        STRAY_PARENTHESIS(problem -> problem.contains("\")\" at") && problem.contains("closes nothing")),
        /** Here the peer is the one that refuses: it cannot read an atom of UCUM 2.2 with a solidus in brackets. */
        SOLIDUS_IN_ATOM(problem -> problem.contains("The unit '[m' is unknown")),
        /** The peer's limit on exponents is lower. */
        EXPONENT_LIMIT(problem -> problem.contains("limit is +/-30"));

        private final Predicate<String> fits;

        Difference(Predicate<String> fits) {
            this.fits = fits;
        }
    }

    /** The peer rounds to the significant digits of the table's values, 2.54 among them, unless they are padded. */
    @BeforeAll
    static void load() throws IOException, UcumException {
        try (InputStream in = Ucum.class.getResourceAsStream("ucum-essence.xml")) {
            String padded = Pattern.compile("(?<= value=\")[^\"]+").matcher(new String(in.readAllBytes(), US_ASCII))
                    .replaceAll(value -> {
                        BigDecimal number = new BigDecimal(value.group());
                        return number.setScale(number.scale() + Math.max(0, 20 - number.precision())).toPlainString();
                    });
            peer = new UcumEssenceService(new ByteArrayInputStream(padded.getBytes(US_ASCII)));
        }
    }

    @Test
    void validityDiffersOnlyInKnownWays() {
        Random random = new Random(1);
        Set<Difference> seen = EnumSet.noneOf(Difference.class);
        List<String> unexplained = new ArrayList<>();
        int bothValid = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            for (int pieces = 1 + random.nextInt(5); pieces > 0; pieces--) {
                text.append(pick(random.nextBoolean() ? PIECES : Ucum.atoms(), random));
            }
            String problem = problem(text.toString());
            String theirs = Objects.requireNonNullElse(peer.validate(text.toString()), "");
            bothValid += theirs.isEmpty() && problem.isEmpty() ? 1 : 0;
            if (theirs.isEmpty() != problem.isEmpty()) {
                EnumSet.allOf(Difference.class).stream().filter(kind -> kind.fits.test(problem + theirs)).findFirst()
                        .ifPresentOrElse(seen::add, () -> unexplained.add(text + " " + problem + theirs));
            }
        }
        assertThat(unexplained).isEmpty();
        assertThat(seen).containsExactly(Difference.values());
        assertThat(bothValid).isGreaterThan(2000);
    }

    /**
     * Special units are left out because the peer does not convert them, and arbitrary ones because it takes them for
     * the number 1, against UCUM §24.
     */
    @Test
    void sizesAndDimensionsAgree() throws UcumException {
        Random random = new Random(2);
        List<Atom> atoms = Ucum.atoms().stream().filter(atom -> !atom.isSpecial() && !atom.isArbitrary()).toList();
        List<String> different = new ArrayList<>();
        for (Atom atom : atoms) {
            String code = (atom.isMetric() ? pick(List.of("", "k", "m", "u", "Ki"), random) : "") + atom
                    + pick(List.of("", "2", "-1"), random) + pick(List.of(".", "/"), random) + pick(atoms, random);
            Unit ours = Ucum.parse(code);
            Pair theirs = peer.getCanonicalForm(new Pair(new Decimal("1", 20), code));
            double ratio = new BigDecimal(theirs.getValue().asDecimal())
                    .divide(ours.factor().toDecimal(MathContext.DECIMAL128), MathContext.DECIMAL64).doubleValue();
            if (Math.abs(ratio - 1) > 1e-14
                    || !ours.isCommensurableWith(Ucum.parse(theirs.getCode().isEmpty() ? "1" : theirs.getCode()))) {
                different.add(code + " " + ratio);
            }
        }
        assertThat(different).isEmpty();
    }

    private static String problem(String code) {
        try {
            Ucum.parse(code);
            return "";
        } catch (UnitException e) {
            return e.getMessage();
        }
    }

    private static String pick(List<?> choices, Random random) {
        return choices.get(random.nextInt(choices.size())).toString();
    }
}
