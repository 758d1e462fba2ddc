package io.github.tsmlcheck.internal.units;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.advice.Suggestion;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.syntax.Check;
import io.github.tsmlcheck.unit.syntax.Syntax;
import io.github.tsmlcheck.unit.syntax.Translator;
import io.github.tsmlcheck.unit.syntax.UnitExpression;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code unit check} has to say about one code.
 *
 * @param meaning the unit in words or print symbols; empty if the code is invalid
 * @param details the further fields of the JSON report: strings, booleans and integers
 */
public record UnitVerdict(String code, boolean valid, String meaning, List<String> messages,
        List<Suggestion> suggestions, Map<String, Object> details) {

    /** The syntax is absent for UCUM. */
    public static UnitVerdict of(String code, Optional<Syntax> syntax, boolean guess) {
        return syntax.isEmpty() ? ofUcum(code) : inSyntax(code, syntax.get(), guess);
    }

    /** One object, on one line. */
    public String toJson() {
        return Json.of(this);
    }

    private static UnitVerdict ofUcum(String code) {
        Map<String, Object> details = new LinkedHashMap<>();
        Unit unit;
        try {
            unit = Ucum.parse(code);
        } catch (UnitException e) {
            UnitAdvisor.sureReplacement(code).ifPresent(sure -> details.put("sureReplacement", sure));
            details.put("position", e.position());
            return new UnitVerdict(code, false, "", UnitAdvisor.problem(code).stream().toList(),
                    UnitAdvisor.suggest(code), details);
        }
        boolean falseFriend = UnitAdvisor.isFalseFriend(code);
        details.put("name", unit.displayName());
        details.put("printSymbol", unit.printSymbol());
        details.put("dimension", unit.dimension().toString());
        details.put("falseFriend", falseFriend);
        return new UnitVerdict(code, true, unit.displayName(),
                falseFriend ? List.of("it means " + UnitWords.meaning(unit)) : List.of(),
                UnitAdvisor.probablyMeant(code), details);
    }

    private static UnitVerdict inSyntax(String text, Syntax syntax, boolean guess) {
        Map<String, Object> details = new LinkedHashMap<>();
        UnitExpression expression;
        try {
            expression = guess ? syntax.parseGuessing(text) : syntax.parse(text);
        } catch (UnitException e) {
            details.put("position", e.position());
            return new UnitVerdict(text, false, "", List.of(String.valueOf(e.getMessage())), List.of(), details);
        }
        details.put("printSymbol", expression.toDisplayString());
        expression.dimension().ifPresent(dimension -> details.put("dimension", dimension.toString()));
        details.put("recognised", expression.passes(Check.RECOGNISED, syntax));
        details.put("recommended", expression.passes(Check.RECOMMENDED, syntax));
        details.put("constraintsSatisfied", expression.passes(Check.CONSTRAINTS_SATISFIED, syntax));
        details.put("conformant", expression.passes(Check.CONFORMANT, syntax));
        try {
            details.put("ucum", Translator.toUcum(expression).code());
        } catch (UnitException e) {
            details.put("whyNotUcum", String.valueOf(e.getMessage()));
        }
        return new UnitVerdict(text, true, expression.toDisplayString(), expression.problems(syntax), List.of(),
                details);
    }

    /** A class of its own, so that a text report does not load Jackson. */
    private static final class Json {
        private static final JsonFactory FACTORY = new JsonFactory();

        static String of(UnitVerdict verdict) {
            StringWriter text = new StringWriter();
            try (JsonGenerator json = FACTORY.createGenerator(text)) {
                json.writeStartObject();
                json.writeStringField("code", verdict.code());
                json.writeBooleanField("valid", verdict.valid());
                strings(json, "messages", verdict.messages());
                strings(json, "suggestions", verdict.suggestions().stream().map(Suggestion::code).toList());
                strings(json, "reasons", verdict.suggestions().stream().map(Suggestion::reason).toList());
                for (Map.Entry<String, Object> detail : verdict.details().entrySet()) {
                    json.writeObjectField(detail.getKey(), detail.getValue());
                }
                json.writeEndObject();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return text.toString();
        }

        private static void strings(JsonGenerator json, String field, List<String> values) throws IOException {
            json.writeFieldName(field);
            json.writeArray(values.toArray(new String[0]), 0, values.size());
        }
    }
}
