package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.syntax.Syntax;
import io.github.tsmlcheck.unit.syntax.Translator;
import io.github.tsmlcheck.unit.syntax.UnitExpression;
import java.util.List;
import java.util.Optional;

/** What came of parsing the arguments of a {@code unit:} function: a string, and the name of its syntax. */
record Attempt(Optional<UnitExpression> expression, List<String> problems) {

    static Attempt of(List<String> arguments) {
        Syntax syntax = Translator.syntax(arguments.get(1)).orElseThrow(
                () -> new UnitException(Kind.UNKNOWN_SYNTAX, "UCUM has functions of its own, in urn:tsmlcheck:ucum"));
        try {
            UnitExpression expression = syntax.parse(arguments.get(0));
            return new Attempt(Optional.of(expression), expression.problems(syntax));
        } catch (UnitException invalid) {
            return new Attempt(Optional.empty(), List.of(String.valueOf(invalid.getMessage())));
        }
    }
}
