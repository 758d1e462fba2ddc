package io.github.tsmlcheck.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RationalTest {
    @Property(seed = "1")
    void productsAndQuotientsStayInLowestTerms(@ForAll int a, @ForAll @IntRange(min = 1) int b,
            @ForAll @IntRange(max = -1, min = -1000) int c, @ForAll @IntRange(min = 1) int d) {
        assertThat(Rational.of(a, b).multiply(Rational.of(c, d))).isEqualTo(Rational.of((long) a * c, (long) b * d));
        assertThat(Rational.of(a, b).divide(Rational.of(c, d))).isEqualTo(Rational.of((long) a * d, (long) b * c));
    }

    @Property(seed = "2", tries = 300)
    void aDecimalComesBackInItsShortestForm(@ForAll BigDecimal value) {
        BigDecimal back = Rational.of(value).toDecimal(new MathContext(1));
        assertThat(back.toPlainString()).isEqualTo(value.stripTrailingZeros().toPlainString());
    }

    @Example
    void everyPowerOfFiveDividesIntoADecimalAndItsNeighbourDoesNot() {
        for (int n = 1; n < 1500; n++) {
            BigInteger power = BigInteger.valueOf(5).pow(n);
            assertThat(Rational.of(BigInteger.ONE, power).isDecimal()).isTrue();
            assertThat(Rational.of(BigInteger.ONE, power.add(BigInteger.TWO)).isDecimal()).isFalse();
        }
    }
}
