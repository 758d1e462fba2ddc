package io.github.tsmlcheck.unit.advice;

/**
 * A replacement for a code.
 *
 * @param code valid UCUM
 * @param reason a lower-case clause, such as "UCUM writes an exponent as plain digits"
 */
public record Suggestion(String code, String reason) {
}
