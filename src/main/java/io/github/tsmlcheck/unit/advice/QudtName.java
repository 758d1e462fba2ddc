package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Table;
import io.github.tsmlcheck.unit.ucum.Prefix;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads QUDT's name of a unit. Hyphens join its factors, and all those after "PER" divide: "GM-PER-CentiM2-YR". */
final class QudtName {
    private static final Map<String, Table.Row> PARTS = Table.byKey(QudtName.class, "qudt.txt");
    private static final Pattern FACTOR = Pattern.compile("([A-Z][a-z]{2,4}+(?=[A-Z]))?(\\w+?)([2-9])?");

    private QudtName() {
    }

    /** Absent if a part of the name is not known. */
    static Optional<Reading> read(String name) {
        Reading whole = Reading.unchanged("");
        boolean divides = false;
        for (String part : name.split("-", -1)) {
            if (part.equals("PER") && !divides) {
                divides = true;
                continue;
            }
            Optional<Reading> factor = factor(part);
            if (factor.isEmpty()) {
                return Optional.empty();
            }
            String code = factor.get().code();
            whole = whole.then(factor.get().withCode(
                    divides ? '/' + Codes.divisor(code) : whole.code().isEmpty() ? code : '.' + code));
        }
        String code = Codes.onRatioScale(whole.code());
        return Ucum.isValid(code) && !name.endsWith("PER") ? Optional.of(Reading.spelled(name, code, whole.certain()))
                : Optional.empty();
    }

    private static Optional<Reading> factor(String part) {
        Matcher pieces = FACTOR.matcher(part);
        Table.Row row = pieces.matches() ? PARTS.get(pieces.group(2)) : null;
        if (row == null) {
            return Optional.empty();
        }
        String unit = row.values().get(0);
        int exponent = pieces.group(3) == null ? 1 : Integer.parseInt(pieces.group(3));
        Optional<String> prefixed = pieces.group(1) == null ? Optional.of(unit)
                : prefix(pieces.group(1)).map(prefix -> Codes.prefixed(prefix, unit));
        return prefixed.flatMap(code -> Codes.power(code, exponent))
                .map(code -> row.marked() ? Reading.unchanged(code).doubted() : Reading.unchanged(code));
    }

    private static Optional<Prefix> prefix(String name) {
        return Ucum.prefixes().stream().filter(prefix -> prefix.name().equals(Spelling.nameKey(name))).findFirst();
    }
}
