package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.ChildAlignment.Edit;
import io.github.tsmlcheck.internal.schema.ChildAlignment.Move;
import io.github.tsmlcheck.internal.schema.ChildAlignment.Run;
import io.github.tsmlcheck.internal.schema.ContentModel.State;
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
    private final @Nullable SchemaViolation[] byChild;
    private final List<SchemaViolation> missing = new ArrayList<>();
    private final List<Move> kept;
    private final State end;
    private final boolean extended;
    private final Nesting nesting;
    private final Set<Move> foundElsewhere = Collections.newSetFromMap(new IdentityHashMap<>());

    /** An extended element has a type whose schema is lacking, which may add children to those of the model. */
    static ChildFaults of(Schemas schemas, List<ContentModel.Step> path, List<QualifiedName> children,
            boolean extended) {
        ContentModel model = schemas.model(path);
        synchronized (model) {
            return new ChildFaults(model.start(), new ChildAlignment(schemas).align(model.start(), runs(children)),
                    children.size(), extended, new Nesting(schemas, path));
        }
    }

    private ChildFaults(State start, List<Move> moves, int children, boolean extended, Nesting nesting) {
        this.extended = extended;
        this.nesting = nesting;
        byChild = new SchemaViolation[children];
        kept = moves.stream().filter(move -> move.edit() != Edit.DELETE).toList();
        end = kept.isEmpty() ? start : kept.get(kept.size() - 1).to();
        Map<QualifiedName, Optional<SchemaViolation>> strays = new HashMap<>();
        for (Move move : moves) {
            Run run = move.run();
            SchemaViolation violation = switch (move.edit()) {
                case KEEP, INSERT -> null;
                case RENAME -> SchemaViolation.misnamed(move.name());
                case REPLACE -> SchemaViolation.inPlaceOf(alternatives(move), nesting);
                case DELETE -> strays.computeIfAbsent(run.name(), name -> stray(move)).orElse(null);
            };
            if (violation != null) {
                Arrays.fill(byChild, run.first(), run.first() + run.length(), violation);
            }
        }
        if (children == 0 && kept.size() > 1) {
            missing.add(SchemaViolation.empty(kept.stream().map(ChildFaults::alternatives).toList()));
            return;
        }
        for (int i = 0; i < kept.size(); i++) {
            if (kept.get(i).edit() == Edit.INSERT && !foundElsewhere.contains(kept.get(i))) {
                missing.add(SchemaViolation.missing(alternatives(kept.get(i)), writtenFrom(i)));
            }
        }
    }

    @Nullable SchemaViolation ofChild(int index) {
        return byChild[index];
    }

    List<SchemaViolation> missing() {
        return missing;
    }

    /** Whether the children fit after all, as they may where one belongs to an extension. */
    boolean isEmpty() {
        return missing.isEmpty() && Arrays.stream(byChild).allMatch(violation -> violation == null);
    }

    /** A million points make a handful of runs. */
    private static List<Run> runs(List<QualifiedName> children) {
        List<Run> runs = new ArrayList<>();
        for (int first = 0, next = 0; first < children.size(); first = next) {
            QualifiedName name = children.get(first);
            while (next < children.size() && children.get(next).equals(name)) {
                next++;
            }
            for (int i = first; i < Math.min(next, first + ContentModel.MANY + 1); i++) {
                runs.add(new Run(name, i, i - first < ContentModel.MANY ? 1 : next - i));
            }
        }
        return runs;
    }

    private Optional<SchemaViolation> stray(Move deleted) {
        QualifiedName name = deleted.name();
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
                return Optional.of(SchemaViolation.surplus(move.run().name()));
            }
        }
        boolean misspelt = SchemaIndex.BUNDLED.covers(name.namespace()) && !SchemaIndex.BUNDLED.isDeclared(name);
        return extended && !misspelt ? Optional.empty()
                : Optional.of(SchemaViolation.unexpected(deleted.from().expected(), nesting));
    }

    private SchemaViolation misplaced(Move deleted, int place) {
        for (int i = place - 1; i >= 0; i--) {
            Move move = kept.get(i);
            if (move.edit() != Edit.INSERT && move.run().first() > deleted.run().first()) {
                return SchemaViolation.misplaced("after", move.run().name());
            }
        }
        QualifiedName following = writtenFrom(place);
        return following == null ? SchemaViolation.unexpected(deleted.from().expected(), nesting)
                : SchemaViolation.misplaced("before", following);
    }

    /** The first child from a place on that the document really has. */
    private @Nullable QualifiedName writtenFrom(int place) {
        for (Move move : kept.subList(place, kept.size())) {
            if (move.edit() != Edit.INSERT) {
                return move.run().name();
            }
        }
        return null;
    }

    /** The elements, of a choice, that would do as well as the one that a move supplied. */
    private static List<QualifiedName> alternatives(Move move) {
        return move.from().expected().stream()
                .filter(name -> move.from().after(name).filter(after -> after.agreesWith(move.to())).isPresent())
                .toList();
    }
}
