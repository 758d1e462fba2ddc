package io.github.tsmlcheck.saxon;

/** {@code ucum:convert}: a value in another unit. */
public final class UcumConvert extends ConversionFunction {
    public UcumConvert() {
        super("ucum:convert");
    }
}
