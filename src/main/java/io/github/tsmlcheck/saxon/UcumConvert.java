package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.ucum.Converter;
import java.math.BigDecimal;

/** {@code ucum:convert}: a value in another unit. */
public final class UcumConvert extends ConversionFunction {
    public UcumConvert() {
        super("ucum:convert");
    }

    @Override
    BigDecimal apply(Converter converter, BigDecimal value) {
        return converter.convert(value);
    }

    @Override
    double apply(Converter converter, double value) {
        return converter.convert(value);
    }
}
