package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.validation.ChildAlignment.Edit;
import io.github.tsmlcheck.validation.ChildAlignment.Move;
import io.github.tsmlcheck.validation.ChildAlignment.Run;
import io.github.tsmlcheck.validation.ContentModel.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with the children of one element. The JDK stops at the first child that does not fit, which is often
 * not the one at fault. This names each child that is misspelt, misplaced, repeated, unexpected or missing.
 */
final class ChildFaults {
    private final @Nullable Violation[] byChild;
    private final List<Violation> missing = new ArrayList<>();
    private final List<Move> kept;
    private final State end;
    private final boolean extended;
    private final Nesting nesting;
    private final Set<Move> foundElsewhere = Collections.newSetFromMap(new IdentityHashMap<>());

    /** An extended element has a type whose schema is lacking, which may add children to those of the model. */
    static ChildFaults of(Schemas schemas, List<ContentModel.Step> path, List<Name> children, boolean extended) {
        ContentModel model = schemas.model(path);
        synchronized (model) {
            return new ChildFaults(model.start(), new ChildAlignment(schemas).align(model.start(), runs(children)),
                    children.size(), extended, new Nesting(schemas, path));
        }
    }

    private ChildFaults(State start, List<Move> moves, int children, boolean extended, Nesting nesting) {
        this.extended = extended;
        this.nesting = nesting;
        byChild = new Violation[children];
        kept = moves.stream().filter(move -> move.edit() != Edit.DELETE).toList();
        end = kept.isEmpty() ? start : kept.get(kept.size() - 1).to();
        Map<Name, Optional<Violation>> strays = new HashMap<>();
        for (Move move : moves) {
            Run run = move.run();
            Violation violation = switch (move.edit()) {
                case KEEP, INSERT -> null;
                case RENAME -> Violation.misnamed(move.name());
                case REPLACE -> Violation.inPlaceOf(alternatives(move), nesting);
                case DELETE -> strays.computeIfAbsent(run.name(), name -> stray(move)).orElse(null);
            };
            if (violation != null) {
                Arrays.fill(byChild, run.first(), run.first() + run.length(), violation);
            }
        }
        for (int i = 0; i < kept.size(); i++) {
            if (kept.get(i).edit() == Edit.INSERT && !foundElsewhere.contains(kept.get(i))) {
                missing.add(Violation.missing(alternatives(kept.get(i)), writtenFrom(i)));
            }
        }
    }

    @Nullable Violation ofChild(int index) {
        return byChild[index];
    }

    List<Violation> missing() {
        return missing;
    }

    /** Whether the children fit after all, as they may where one belongs to an extension. */
    boolean isEmpty() {
        return missing.isEmpty() && Arrays.stream(byChild).allMatch(violation -> violation == null);
    }

    /** A million points make a handful of runs. */
    private static List<Run> runs(List<Name> children) {
        List<Run> runs = new ArrayList<>();
        for (int first = 0, next = 0; first < children.size(); first = next) {
            Name name = children.get(first);
            while (next < children.size() && children.get(next).equals(name)) {
                next++;
            }
            for (int i = first; i < Math.min(next, first + ContentModel.MANY + 1); i++) {
                runs.add(new Run(name, i, i - first < ContentModel.MANY ? 1 : next - i));
            }
        }
        return runs;
    }

    private Optional<Violation> stray(Move deleted) {
        Name name = deleted.name();
        for (int place = 0; place <= kept.size(); place++) {
            Move following = place < kept.size() ? kept.get(place) : null;
            State after = (following == null ? end : following.from()).after(name).orElse(null);
            if (after == null) {
                continue;
            }
            if (following != null && following.edit() == Edit.INSERT && after.agreesWith(following.to())) {
                foundElsewhere.add(following);
                return Optional.of(misplaced(deleted, place));
            }
            if (following == null ? after.isComplete() : after.after(following.name()).isPresent()) {
                return Optional.of(misplaced(deleted, place));
            }
        }
        for (Move move : kept) {
            if (move.edit() != Edit.INSERT
                    && move.from().after(name).filter(after -> after.agreesWith(move.to())).isPresent()) {
                return Optional.of(Violation.surplus(move.run().name()));
            }
        }
        boolean misspelt = SchemaIndex.BUNDLED.covers(name.namespace()) && !SchemaIndex.BUNDLED.isDeclared(name);
        return extended && !misspelt ? Optional.empty()
                : Optional.of(Violation.unexpected(deleted.from().expected(), nesting));
    }

    private Violation misplaced(Move deleted, int place) {
        for (int i = place - 1; i >= 0; i--) {
            Move move = kept.get(i);
            if (move.edit() != Edit.INSERT && move.run().first() > deleted.run().first()) {
                return Violation.misplaced("after", move.run().name());
            }
        }
        Name following = writtenFrom(place);
        return following == null ? Violation.unexpected(deleted.from().expected(), nesting)
                : Violation.misplaced("before", following);
    }

    /** The first child from a place on that the document really has. */
    private @Nullable Name writtenFrom(int place) {
        for (Move move : kept.subList(place, kept.size())) {
            if (move.edit() != Edit.INSERT) {
                return move.run().name();
            }
        }
        return null;
    }

    /** The elements, of a choice, that would do as well as the one that a move supplied. */
    private static List<Name> alternatives(Move move) {
        return move.from().expected().stream()
                .filter(name -> move.from().after(name).filter(after -> after.agreesWith(move.to())).isPresent())
                .toList();
    }
}
