package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceExtent;
import net.sf.saxon.value.StringValue;
import org.jspecify.annotations.Nullable;

/** Between Java and XPath values, by the calls that Saxon 11, 12 and 13 have in common. */
final class Values {
    static final GroundedValue EMPTY = strings(List.of());

    private Values() {
    }

    static @Nullable String string(Sequence argument) throws XPathException {
        Item item = argument.head();
        return item == null ? null : item.getStringValue();
    }

    /** An integer; the greatest or least int if it is beyond them, which every limit refuses. */
    static int integer(NumericValue value) {
        return (int) value.getDoubleValue();
    }

    /** A number as it was written: 14.007e0 is 14.007. */
    static BigDecimal decimal(NumericValue value) {
        if (!Double.isFinite(value.getDoubleValue())) {
            throw new UnitException(Kind.UNDEFINED_VALUE, value.getStringValue() + " is not a finite number");
        }
        return new BigDecimal(value.getStringValue());
    }

    static GroundedValue strings(List<String> values) {
        return SequenceExtent.makeSequenceExtent(values.stream().map(StringValue::new).toList());
    }

    static GroundedValue optional(Optional<String> value) {
        return strings(value.stream().toList());
    }
}
