package io.github.tsmlcheck.internal.report;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceExtent;

/** A sequence of doubles for Saxon, at eight bytes each. */
final class Numbers extends SequenceExtent.Of<DoubleValue> {
    private final double[] numbers;

    private static final class Boxed extends AbstractList<DoubleValue> implements RandomAccess {
        private final double[] numbers;

        Boxed(double[] numbers) {
            this.numbers = numbers;
        }

        @Override
        public DoubleValue get(int index) {
            return new DoubleValue(numbers[index]);
        }

        @Override
        public int size() {
            return numbers.length;
        }
    }

    Numbers(double[] numbers) {
        super(new Boxed(numbers));
        this.numbers = numbers;
    }

    static double[] of(GroundedValue sequence) {
        if (sequence instanceof Numbers own) {
            return own.numbers;
        }
        double[] numbers = new double[sequence.getLength()];
        Arrays.setAll(numbers, i -> ((NumericValue) sequence.itemAt(i)).getDoubleValue());
        return numbers;
    }
}
