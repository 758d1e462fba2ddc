package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A recursive-descent parser for the grammar of UCUM §§3 to 11, with the restriction on special units of §22. */
final class Parser {
    private static final char END = 0;

    private final String text;
    private final SymbolTable table;
    private final boolean explain;
    private int index;
    private int depth;
    private int exponentTotal;
    /** How many divisors the parser is inside. */
    private int divisors;
    private int symbols;
    private int specialStart = -1;
    private int specialEnd;

    private Parser(String text, SymbolTable table, boolean explain) {
        this.text = text;
        this.table = table;
        this.explain = explain;
    }

    /** Unwinds the parser for {@link #accepts}: a stack trace and a message cost far more than the parse. */
    private static final class Rejection extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Rejection() {
            super(null, null, false, false);
        }
    }

    static Term parse(String text, SymbolTable table) {
        return new Parser(text, table, true).expression();
    }

    static boolean accepts(String text, SymbolTable table) {
        try {
            new Parser(text, table, false).expression();
            return true;
        } catch (Rejection | UnitException invalid) {
            return false;
        }
    }

    private Term expression() {
        if (text.isEmpty()) {
            throw new UnitException(Kind.SYNTAX, "the code is empty", 1);
        }
        Limits.checkText(text);
        // A leading solidus inverts only the component that follows it (§7).
        Term term = operations(peek() == '/' ? quotient(null) : component());
        if (peek() != END) {
            throw unexpected();
        }
        if (specialStart >= 0 && symbols > 1 && !isScaledSpecial(term)) {
            throw error(Kind.SPECIAL_UNIT, specialStart, specialEnd,
                    "is not on a ratio scale and can be scaled only by a number");
        }
        return term;
    }

    /** Only numbers and units without a dimension can scale a special unit (§22). */
    private static boolean isScaledSpecial(Term term) {
        return Component.of(term).stream().map(Component::atom)
                .filter(atom -> atom != null && (atom.isSpecial() || !atom.meaning().dimension().isNone()))
                .count() == 1;
    }

    private Term operations(Term first) {
        Term term = first;
        while (peek() == '.' || peek() == '/') {
            if (peek() == '/') {
                term = quotient(term);
            } else {
                index++;
                term = new Term.Product(term, component());
            }
        }
        return term;
    }

    private Term quotient(@Nullable Term left) {
        index++;
        divisors++;
        Term divisor = component();
        divisors--;
        return new Term.Quotient(left, divisor);
    }

    private Term component() {
        if (peek() == '{') {
            return annotation(null);
        }
        Term term = peek() == '(' ? group() : simpleUnit();
        return peek() == '{' ? annotation(term) : term;
    }

    private Term group() {
        int open = index++;
        if (++depth > Limits.MAX_DEPTH) {
            throw error(Kind.LIMIT, open, open + 1, "is nested more than " + Limits.MAX_DEPTH + " deep");
        }
        Term term = operations(component());
        if (peek() != ')') {
            throw peek() == END ? syntaxError(open, open + 1, "is never closed") : unexpected();
        }
        index++;
        depth--;
        return new Term.Group(term);
    }

    private Term annotation(@Nullable Term term) {
        int open = index++;
        while (peek() != '}') {
            if (peek() == END) {
                throw syntaxError(open, open + 1, "is never closed");
            }
            if (peek() == '{' || peek() == ' ') {
                throw peek() == ' ' ? unexpected() : syntaxError(index, index + 1, "is inside another annotation");
            }
            index++;
        }
        return new Term.Annotation(term, text.substring(open + 1, index++));
    }

    private Term simpleUnit() {
        int start = index;
        skipSymbolCharacters();
        if (index == start) {
            throw missingUnit();
        }
        int symbolEnd = index;
        if (peek() == '+' || peek() == '-') {
            skipSignedExponent();
        } else {
            symbolEnd = startOfDigits(start, index);
        }
        if (startOfDigits(start, index) == start) {
            return factor(start);
        }
        if (startOfDigits(start, symbolEnd) == start) {
            throw syntaxError(start, index, "is a number with an exponent, which only a unit can have");
        }
        return symbol(start, symbolEnd, exponent(start, symbolEnd));
    }

    private void skipSymbolCharacters() {
        while (isSymbolCharacter(peek())) {
            int last = peek() == '[' ? text.indexOf(']', index) : index;
            if (last < 0) {
                throw syntaxError(index, index + 1, "is never closed");
            }
            index = last + 1;
        }
    }

    private static boolean isSymbolCharacter(char c) {
        return switch (c) {
            case END, ' ', '"', '(', ')', '+', '-', '.', '/', '=', ']', '{', '}' -> false;
            default -> true;
        };
    }

    private void skipSignedExponent() {
        int sign = index++;
        while (isDigit(peek())) {
            index++;
        }
        if (index == sign + 1) {
            throw syntaxError(sign, index, "is not followed by the digits of an exponent");
        }
    }

    /** Where the digits begin that end a stretch of the text; its end if there are none. */
    private int startOfDigits(int start, int end) {
        int first = end;
        while (first > start && isDigit(text.charAt(first - 1))) {
            first--;
        }
        return first;
    }

    private Term factor(int start) {
        BigInteger value = new BigInteger(text.substring(start, index));
        if (value.signum() == 0) {
            throw syntaxError(start, index, "is not a positive number");
        }
        return new Term.Factor(value);
    }

    private int exponent(int start, int symbolEnd) {
        int size = symbolEnd == index ? 1 : 0;
        for (int i = startOfDigits(symbolEnd, index); i < index && size <= Limits.MAX_EXPONENT; i++) {
            size = size * 10 + text.charAt(i) - '0';
        }
        exponentTotal += size;
        if (exponentTotal > Limits.MAX_EXPONENT) {
            throw error(Kind.LIMIT, start, index, "takes the exponents past their limit of " + Limits.MAX_EXPONENT);
        }
        return symbolEnd < index && text.charAt(symbolEnd) == '-' ? -size : size;
    }

    private Term symbol(int start, int end, int exponent) {
        String code = text.substring(start, end);
        Term.Symbol symbol = table.resolve(code, exponent);
        if (symbol == null) {
            // Many short words split by chance, as "fad" does, so a prefix is blamed only before a bracket.
            Term.Symbol misprefixed = code.endsWith("]") ? table.split(code, exponent, false) : null;
            throw error(Kind.UNKNOWN_UNIT, start, end, misprefixed == null ? "is not a unit"
                    : "has a prefix, which \"" + misprefixed.atom().code() + "\" does not take");
        }
        if (symbol.atom().isSpecial()) {
            if (exponent != 1) {
                throw error(Kind.SPECIAL_UNIT, start, end, "is not on a ratio scale and cannot be raised to a power");
            }
            if (divisors > 0) {
                throw error(Kind.SPECIAL_UNIT, start, end, "is not on a ratio scale and cannot be a divisor");
            }
            specialStart = start;
            specialEnd = end;
        }
        symbols++;
        return symbol;
    }

    private RuntimeException missingUnit() {
        if (peek() == END) {
            return syntaxError(index - 1, index, "is not followed by a unit");
        }
        return peek() == ' ' ? unexpected() : syntaxError(index, index + 1, "stands where a unit is expected");
    }

    private RuntimeException unexpected() {
        char c = peek();
        if (c == ' ') {
            return new UnitException(Kind.SYNTAX, "the space at position " + (index + 1) + " is not allowed",
                    index + 1);
        }
        boolean exponent = isDigit(c) || c == '+' || c == '-';
        return syntaxError(index, index + 1, switch (c) {
            case ')', ']', '}' -> "closes nothing";
            case '"', '=' -> "is not allowed";
            default -> exponent ? "begins an exponent where none is allowed" : "needs \".\" or \"/\" before it";
        });
    }

    private RuntimeException syntaxError(int start, int end, String complaint) {
        return error(Kind.SYNTAX, start, end, complaint);
    }

    private RuntimeException error(Kind kind, int start, int end, String complaint) {
        return explain ? UnitException.at(kind, text.substring(start, end), start, complaint) : new Rejection();
    }

    private char peek() {
        return index < text.length() ? text.charAt(index) : END;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
