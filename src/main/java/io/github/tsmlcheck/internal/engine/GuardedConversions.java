package io.github.tsmlcheck.internal.engine;

import net.sf.saxon.lib.ConversionRules;
import net.sf.saxon.om.StandardNames;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.ConversionResult;
import net.sf.saxon.type.StringConverter;
import net.sf.saxon.type.ValidationFailure;

/**
 * Saxon's casts, less a crash: it throws an unchecked exception at a date or time whose offset stops at its colon, as
 * in {@code +01:}. Here that is a cast that fails, for every stylesheet and for users' own rules.
 */
final class GuardedConversions extends ConversionRules {
    GuardedConversions(ConversionRules usual) {
        usual.copyTo(this);
    }

    @Override
    public StringConverter getConverterFromString(BuiltInAtomicType target) {
        StringConverter usual = super.getConverterFromString(target);
        return switch (target.getFingerprint()) {
            case StandardNames.XS_DATE_TIME, StandardNames.XS_DATE_TIME_STAMP, StandardNames.XS_DATE,
                    StandardNames.XS_TIME, StandardNames.XS_G_YEAR, StandardNames.XS_G_YEAR_MONTH,
                    StandardNames.XS_G_MONTH, StandardNames.XS_G_MONTH_DAY, StandardNames.XS_G_DAY -> guarded(usual);
            default -> usual;
        };
    }

    private StringConverter guarded(StringConverter usual) {
        return new StringConverter(this) {
            @Override
            public ConversionResult convertString(UnicodeString input) {
                if (!input.toString().trim().endsWith(":")) {
                    return usual.convertString(input);
                }
                ValidationFailure failure = new ValidationFailure("The time \"" + input + "\" ends in a colon");
                failure.setErrorCode("FORG0001");
                return failure;
            }
        };
    }
}
