package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import java.math.BigDecimal;

/** A row of UCUM's table of prefixes, such as kilo. There is one instance of each. */
public final class Prefix {
    private final EssenceElement row;
    private final String code;
    private final Rational factor;

    Prefix(EssenceElement row) {
        this.row = row;
        this.code = row.attribute("Code");
        this.factor = Rational.of(new BigDecimal(row.child("value").attribute("value")));
    }

    public String code() {
        return code;
    }

    public String caseInsensitiveCode() {
        return row.attribute("CODE");
    }

    public String name() {
        return row.child("name").text();
    }

    public String printSymbol() {
        return row.child("printSymbol").text();
    }

    public Rational factor() {
        return factor;
    }

    @Override
    public String toString() {
        return code;
    }
}
