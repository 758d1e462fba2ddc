package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.internal.Quantities;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Offers unit codes and code-list URIs, each in place of the whole value at the cursor. */
final class Completions {
    /** The usual units of the environmental sciences, and then UCUM's own. */
    private static final List<String> CODES = Stream.concat(
            Quantities.ROWS.stream().flatMap(row -> row.values().stream()), Ucum.atoms().stream().map(Atom::code))
            .distinct().toList();

    private final Buffer buffer;
    private final Slot slot;
    private final int cursor;
    private final List<CompletionItem> items = new ArrayList<>();

    private Completions(Buffer buffer, Slot slot, int cursor) {
        this.buffer = buffer;
        this.slot = slot;
        this.cursor = cursor;
    }

    static CompletionList at(Buffer buffer, Position position) {
        int cursor = buffer.lines().offset(position);
        return Slot.at(buffer.text(), cursor).filter(slot -> slot.attribute().value().touches(Span.at(cursor)))
                .filter(slot -> isOneLine(buffer, new Span(slot.attribute().value().start(), cursor)))
                .map(slot -> new Completions(buffer, slot, cursor).list())
                .orElseGet(() -> new CompletionList(List.of()));
    }

    private CompletionList list() {
        String written = new Span(slot.attribute().value().start(), cursor).of(buffer.text());
        if (slot.takesUnit()) {
            // What matches is decided here, since "cumec" is to find m3/s. So the editor must ask again at each key.
            codesFor(Tags.unescaped(written)).forEach(code ->
                    add(code, Ucum.parse(code).displayName(), CompletionItemKind.Unit).setFilterText(written + code));
            return new CompletionList(true, items);
        }
        slot.codeList().ifPresent(list -> list.advised()
                .forEach(uri -> add(uri, list.labels().getOrDefault(uri, ""), CompletionItemKind.EnumMember)));
        return new CompletionList(items);
    }

    private static Stream<String> codesFor(String typed) {
        String start = plain(typed);
        Stream<String> begun = CODES.stream().filter(code -> plain(code).startsWith(start))
                .sorted(Comparator.comparing(code -> !code.startsWith(typed)));
        Stream<String> named = start.length() < 2 ? Stream.empty() : UnitAdvisor.search(typed).stream().map(Unit::code);
        return Stream.concat(begun, named).distinct().filter(code -> !UnitAdvisor.isFalseFriend(code));
    }

    /** So that "degf" finds [degF]. */
    private static String plain(String code) {
        return code.replace("[", "").toLowerCase(Locale.ROOT);
    }

    private CompletionItem add(String value, String meaning, CompletionItemKind kind) {
        Span whole = slot.attribute().value();
        Span replaced = slot.attribute().closed() && isOneLine(buffer, whole) ? whole : new Span(whole.start(), cursor);
        CompletionItem item = new CompletionItem(value);
        item.setKind(kind);
        item.setDetail(meaning);
        item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
        item.setTextEdit(Either.forLeft(buffer.edit(new Splice(replaced, Tags.escaped(value, slot.quote())))));
        items.add(item);
        return item;
    }

    /** The protocol lets a completion replace no more. */
    private static boolean isOneLine(Buffer buffer, Span span) {
        return buffer.lines().position(span.start()).getLine() == buffer.lines().position(span.end()).getLine();
    }
}
