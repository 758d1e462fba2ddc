package io.github.tsmlcheck.unit.ucum;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A node of the syntax tree of a UCUM expression. */
public sealed interface Term {

    /** The node in UCUM's case-sensitive syntax. */
    String code();

    /** A unit with its prefix, raised to a power: {@code cm3}. */
    record Symbol(@Nullable Prefix prefix, Atom atom, int exponent) implements Term {
        @Override
        public String code() {
            return (prefix == null ? "" : prefix.code()) + atom.code() + (exponent == 1 ? "" : exponent);
        }
    }

    /** A positive integer: {@code 24}. */
    record Factor(BigInteger value) implements Term {
        @Override
        public String code() {
            return value.toString();
        }
    }

    /** A remark in curly braces, after a term or alone: {@code kg{dry}}, {@code {count}}. */
    record Annotation(@Nullable Term term, String text) implements Term {
        @Override
        public String code() {
            return (term == null ? "" : term.code()) + '{' + text + '}';
        }
    }

    /** {@code left.right}. */
    record Product(Term left, Term right) implements Term {
        @Override
        public String code() {
            return left.code() + '.' + right.code();
        }
    }

    /** {@code left/right}, or {@code /right} at the start of an expression. */
    record Quotient(@Nullable Term left, Term right) implements Term {
        @Override
        public String code() {
            return (left == null ? "" : left.code()) + '/' + right.code();
        }
    }

    /** A term in parentheses. */
    record Group(Term term) implements Term {
        @Override
        public String code() {
            return '(' + term.code() + ')';
        }
    }
}
