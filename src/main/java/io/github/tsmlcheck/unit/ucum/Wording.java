package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Dimension;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a unit for people: in plain words, in formal words and in print symbols. */
final class Wording {
    /** Names for units whose name in the table would mislead outside it. */
    private static final Map<String, String> PLAIN_NAMES = Map.of(
            "A", "ampere", "'", "minute of arc", "''", "second of arc", "[gal_us]", "US gallon",
            "[crd_us]", "US cord", "bit_s", "bit (logarithmic)", "[HPF]", "high-power field", "U", "enzyme unit",
            "eq", "equivalent");
    /** What tells apart the units of one name, by the end of their codes. */
    private static final Map<String, String> SYSTEMS = Map.of(
            "_us]", "US ", "_br]", "British ", "_tr]", "troy ", "_ap]", "apothecaries' ");

    private Wording() {
    }

    /** Such as "cubic meter per second". */
    static String plain(List<Component> components) {
        StringJoiner above = new StringJoiner(" ");
        StringBuilder below = new StringBuilder();
        boolean afterNumber = false;
        for (Component component : components) {
            String words = plain(component);
            if (words.isEmpty()) {
                continue;
            }
            if (component.exponent() < 0) {
                // A number counts the divisor that follows it: "per 100 milliliter".
                below.append(afterNumber && component.atom() != null ? " " : " per ").append(words);
            } else {
                above.add(words);
            }
            afterNumber = component.exponent() < 0 && component.atom() == null && !component.isUnity();
        }
        String name = (above.toString() + below).strip();
        return name.isEmpty() ? "one" : name;
    }

    private static String plain(Component component) {
        Atom atom = component.atom();
        String annotation = component.annotation() == null ? "" : component.annotation();
        if (component.isUnity()) {
            return annotation;
        }
        String words = atom == null ? component.number().toString() : raised(component, atom);
        return annotation.isEmpty() ? words : words + " (" + annotation + ')';
    }

    private static String raised(Component component, Atom atom) {
        int power = Math.abs(component.exponent());
        if (isTen(atom)) {
            return power == 1 ? "10" : "10^" + power;
        }
        Prefix prefix = component.prefix();
        String name = prefix == null ? plain(atom)
                : (prefix.name() + decapitalized(plain(atom))).replace("hectoare", "hectare");
        boolean length = atom.meaning().dimension().equals(Dimension.of("m"));
        return switch (power) {
            case 1 -> name;
            case 2 -> length ? "square " + name : name + " squared";
            case 3 -> length ? "cubic " + name : name + " cubed";
            default -> name + " to the power " + power;
        };
    }

    private static String plain(Atom atom) {
        String code = atom.code();
        String system = atom.unitClass().equals("us-lengths") && code.endsWith("_us]") ? "US survey "
                : SYSTEMS.getOrDefault(code.substring(Math.max(0, code.length() - 4)), "");
        return PLAIN_NAMES.getOrDefault(code, system + atom.name());
    }

    private static String decapitalized(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** The form of the UCUM functional tests, such as "(meter ^ 3) / (second)". */
    static String formal(Term term) {
        if (term instanceof Term.Symbol symbol) {
            Prefix prefix = symbol.prefix();
            return '(' + (prefix == null ? "" : prefix.name()) + symbol.atom().name()
                    + (symbol.exponent() == 1 ? "" : " ^ " + symbol.exponent()) + ')';
        }
        if (term instanceof Term.Product product) {
            return formal(product.left()) + " * " + formal(product.right());
        }
        if (term instanceof Term.Quotient quotient) {
            Term left = quotient.left();
            return (left == null ? "1" : formal(left)) + " / " + formal(quotient.right());
        }
        if (term instanceof Term.Annotation annotation) {
            Term annotated = annotation.term();
            return annotated == null ? "1" : formal(annotated);
        }
        return term instanceof Term.Group group ? '(' + formal(group.term()) + ')' : term.code();
    }

    /** Such as "m³/s". */
    static String print(Term term) {
        if (term instanceof Term.Symbol symbol) {
            Prefix prefix = symbol.prefix();
            String base = (prefix == null ? "" : prefix.printSymbol()) + symbol.atom().printSymbol();
            return symbol.exponent() == 1 ? base
                    : (base.contains(" ") ? '(' + base + ')' : base) + superscript(symbol.exponent());
        }
        if (term instanceof Term.Product product) {
            return print(product.left()) + '·' + print(product.right());
        }
        if (term instanceof Term.Quotient quotient) {
            Term left = quotient.left();
            return (left == null ? "1" : print(left)) + '/' + print(quotient.right());
        }
        if (term instanceof Term.Annotation annotation) {
            Term annotated = annotation.term();
            return annotated == null ? annotation.text() : print(annotated) + '(' + annotation.text() + ')';
        }
        return term instanceof Term.Group group ? '(' + print(group.term()) + ')' : term.code();
    }

    private static String superscript(int exponent) {
        StringBuilder text = new StringBuilder();
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }

    private static boolean isTen(Atom atom) {
        return atom.code().equals("10*") || atom.code().equals("10^");
    }
}
