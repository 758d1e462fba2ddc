package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Component;
import io.github.tsmlcheck.unit.ucum.Prefix;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds UCUM codes as text. The pieces keep the order and the form in which a person wrote them. */
final class Codes {
    private static final Pattern ANNOTATION = Pattern.compile("\\{[^}]*+}");

    private Codes() {
    }

    static String withoutAnnotations(String code) {
        return ANNOTATION.matcher(code).replaceAll("");
    }

    /** A decimal number. */
    static String number(Rational value) {
        BigDecimal decimal = value.toDecimal(MathContext.UNLIMITED).stripTrailingZeros();
        if (decimal.scale() <= 0 && decimal.scale() > -4) {
            return decimal.toPlainString();
        }
        return (decimal.unscaledValue().equals(BigInteger.ONE) ? "" : decimal.unscaledValue() + ".")
                + "10*" + -decimal.scale();
    }

    /** A prefix on a code: as a symbol where the code begins with a metric atom, and else as a factor. */
    static String prefixed(Prefix prefix, String code) {
        return Ucum.atom(code.replaceFirst("[./{].*", "")).filter(Atom::isMetric).isPresent() ? prefix.code() + code
                : number(prefix.factor()).replaceFirst("^1000$", "10*3") + '.' + code;
    }

    /** The code in a form that can follow a solidus. */
    static String divisor(String code) {
        boolean compound = withoutAnnotations(code).replaceAll("\\[[^]]*]", "").matches(".*[./].*");
        return compound && !code.startsWith("(") ? '(' + code + ')' : code;
    }

    /**
     * A power of a whole code. A number or an annotation takes no exponent, so what holds one can only be inverted;
     * the result then begins with a solidus.
     */
    static Optional<String> power(String code, int exponent) {
        if (exponent == 1 || !Ucum.isValid(code)) {
            return Optional.of(code).filter(same -> exponent == 1);
        }
        List<Component> components = Ucum.parse(code).components();
        if (components.stream().anyMatch(component -> component.atom() == null)) {
            return exponent == -1 ? Optional.of('/' + divisor(code)) : Optional.empty();
        }
        return Optional.of(components.stream().map(component -> {
            int power = component.exponent() * exponent;
            return Everyday.symbol(component) + (power == 1 ? "" : power)
                    + (component.annotation() == null ? "" : '{' + component.annotation() + '}');
        }).collect(Collectors.joining(".")));
    }

    /** A temperature in a product, quotient or power is a difference, and so in kelvins or degrees Rankine. */
    static String onRatioScale(String code) {
        return Ucum.isValid(code) ? code : code.replace("Cel", "K").replace("[degF]", "[degR]");
    }
}
