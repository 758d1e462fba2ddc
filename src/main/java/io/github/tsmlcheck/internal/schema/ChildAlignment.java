package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.ContentModel.State;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the fewest edits that make an element's children fit its content model, in one pass over them. */
final class ChildAlignment {
    private static final int MAX_MISSING_IN_A_ROW = 8;
    /** A reading that costs this much more than the best is given up. */
    private static final int BEAM = MAX_MISSING_IN_A_ROW * Edit.INSERT.cost;
    /** Of two readings that cost the same, the one that blames the later child wins. */
    private static final Comparator<Move> BEST =
            Comparator.comparingInt(Move::cost).thenComparingInt(move -> -move.lastEdited());

    private final Schemas schemas;
    private final Map<Trial, Optional<QualifiedName>> spellings = new HashMap<>();

    enum Edit {
        KEEP(0), RENAME(8), DELETE(10), INSERT(10), REPLACE(12);

        private final int cost;

        Edit(int cost) {
            this.cost = cost;
        }
    }

    /** Neighbouring children of one name that share a fate. */
    record Run(QualifiedName name, int first, int length) {
    }

    /** An edit of a run, or an insertion before it. The name is the one that the model took. */
    record Move(@Nullable Move previous, Edit edit, Run run, QualifiedName name, State from, State to, int cost,
            int lastEdited) {
        Move then(Edit next, Run edited, QualifiedName taken, State state) {
            return new Move(this, next, edited, taken, to, state,
                    cost + next.cost * (next == Edit.DELETE ? edited.length() : 1),
                    next == Edit.KEEP ? lastEdited : edited.first());
        }
    }

    private record Trial(State state, QualifiedName name) {
    }

    ChildAlignment(Schemas schemas) {
        this.schemas = schemas;
    }

    /** The moves in document order. */
    List<Move> align(State start, List<Run> runs) {
        Run end = new Run(ContentModel.ANY, Integer.MAX_VALUE, 0);
        Map<State, Move> readings = Map.of(start, new Move(null, Edit.KEEP, end, end.name(), start, start, 0, -1));
        for (Run run : runs) {
            Map<State, Move> next = new LinkedHashMap<>();
            readings.values().forEach(reading -> advance(reading, run, next));
            int limit = next.values().stream().mapToInt(Move::cost).min().orElseThrow() + BEAM;
            next.values().removeIf(reading -> reading.cost() > limit);
            readings = next;
        }
        Deque<Move> moves = new ArrayDeque<>();
        Move move = readings.values().stream().map(reading -> completed(reading, end)).min(BEST).orElseThrow();
        for (; move.previous() != null; move = move.previous()) {
            moves.push(move);
        }
        return List.copyOf(moves);
    }

    private void advance(Move reading, Run run, Map<State, Move> next) {
        offer(reading.then(Edit.DELETE, run, run.name(), reading.to()), next);
        Optional<Move> attempt = Optional.of(reading);
        for (int missing = 0; attempt.isPresent() && missing <= MAX_MISSING_IN_A_ROW; missing++) {
            Move here = attempt.get();
            if (take(here, run, next)) {
                return;
            }
            required(here, Edit.REPLACE, run).ifPresent(move -> offer(move, next));
            attempt = required(here, Edit.INSERT, run);
        }
    }

    private boolean take(Move reading, Run run, Map<State, Move> next) {
        State state = reading.to();
        if (offer(reading, Edit.KEEP, run, run.name(), next)) {
            return true;
        }
        Optional<QualifiedName> intended = spellings.computeIfAbsent(new Trial(state, run.name()), this::intended);
        if (intended.isPresent()) {
            return offer(reading, Edit.RENAME, run, intended.get(), next);
        }
        if (schemas.lacks(run.name().namespace())) {
            // Its schema may make it a substitute for any global element.
            state.expected().stream().filter(this::maySubstitute)
                    .forEach(head -> offer(reading, Edit.KEEP, run, head, next));
        }
        return false;
    }

    private boolean maySubstitute(QualifiedName head) {
        return SchemaIndex.BUNDLED.isGlobal(head) || !SchemaIndex.BUNDLED.covers(head.namespace());
    }

    private Optional<QualifiedName> intended(Trial trial) {
        QualifiedName found = trial.name();
        return trial.state().expected().stream()
                .flatMap(head -> SchemaIndex.BUNDLED.substitutes(head).stream())
                .filter(name -> found.resembles(name) && trial.state().after(name).isPresent())
                .filter(name -> name.local().equals(found.local()) || !SchemaIndex.BUNDLED.isDeclared(found))
                .findFirst();
    }

    /** A required element ends the list of those expected, since nothing after it can be reached yet. */
    private static Optional<Move> required(Move reading, Edit edit, Run run) {
        State state = reading.to();
        if (state.isComplete() || state.expected().isEmpty()) {
            return Optional.empty();
        }
        QualifiedName name = state.expected().get(state.expected().size() - 1);
        return state.after(name).map(after -> reading.then(edit, run, name, after));
    }

    private static Move completed(Move reading, Run end) {
        Move move = reading;
        for (int missing = 0; missing < MAX_MISSING_IN_A_ROW; missing++) {
            move = required(move, Edit.INSERT, end).orElse(move);
        }
        return move;
    }

    private static boolean offer(Move reading, Edit edit, Run run, QualifiedName name, Map<State, Move> next) {
        Optional<State> after = reading.to().after(name);
        after.ifPresent(state -> offer(reading.then(edit, run, name, state), next));
        return after.isPresent();
    }

    private static void offer(Move move, Map<State, Move> next) {
        next.merge(move.to(), move, (one, other) -> BEST.compare(one, other) <= 0 ? one : other);
    }
}
