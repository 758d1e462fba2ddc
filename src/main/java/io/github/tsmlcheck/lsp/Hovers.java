package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;

/** Names the unit or the term at the cursor, in plain text: an annotation in a unit is the user's. */
final class Hovers {
    private Hovers() {
    }

    static Optional<Hover> at(Buffer buffer, Position cursor, Profile profile) {
        return Slot.at(buffer.text(), buffer.lines().offset(cursor)).filter(slot -> slot.attribute().closed())
                .flatMap(slot -> (slot.takesUnit() ? name(slot.value()) : label(slot, profile))
                        .map(words -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, words),
                                buffer.lines().range(slot.attribute().value()))));
    }

    /** A code that is not UCUM has a diagnostic, which says more. */
    private static Optional<String> name(String code) {
        try {
            Unit unit = Ucum.parse(code);
            String symbol = unit.printSymbol();
            return Optional.of(unit.displayName()
                    + (symbol.equals(code) || symbol.equals(unit.displayName()) ? "" : " (" + symbol + ")"));
        } catch (UnitException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> label(Slot slot, Profile profile) {
        String uri = slot.value().strip();
        return slot.codeList().map(list -> list.labels().get(uri))
                .or(() -> Optional.ofNullable(slot.isLink() ? profile.titles().get(uri) : null));
    }
}
