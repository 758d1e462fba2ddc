package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Converter;
import java.math.BigDecimal;

/** {@code ucum:convert-difference}: an interval or an uncertainty in another unit. */
public final class UcumConvertDifference extends ConversionFunction {
    public UcumConvertDifference() {
        super("ucum:convert-difference");
    }

    @Override
    BigDecimal apply(Converter converter, BigDecimal value) {
        return converter.convertDifference(value, Converter.DEFAULT_PRECISION);
    }

    @Override
    double apply(Converter converter, double value) {
        return converter.convertDifference(value);
    }
}
