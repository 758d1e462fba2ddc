package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.ContentModel.State;
import io.github.tsmlcheck.internal.schema.ContentModel.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the place of an element that stands one or two levels too high, as when a wrapper has been left out. */
final class Nesting {
    private final Schemas schemas;
    private final List<Step> path;

    /**
     * A child of the parent in which the element may stand.
     *
     * @param objects the children of the wrapper that may hold the element; none if it stands directly in the wrapper
     */
    record Home(QualifiedName wrapper, List<QualifiedName> objects) {
    }

    /** The path ends in the element's parent. */
    Nesting(Schemas schemas, List<Step> path) {
        this.schemas = schemas;
        this.path = List.copyOf(path);
    }

    /** Empty where the element has no such place, or several. */
    Optional<Home> homeOf(QualifiedName element) {
        if (!SchemaIndex.STANDARDS.contains(element.namespace())) {
            return Optional.empty();
        }
        List<Home> homes = new ArrayList<>();
        for (QualifiedName wrapper : childrenOf(path, element.namespace())) {
            List<Step> toWrapper = down(path, wrapper);
            Set<QualifiedName> children = childrenOf(toWrapper, element.namespace());
            List<QualifiedName> objects = children.stream()
                    .filter(object -> childrenOf(down(toWrapper, object), element.namespace()).contains(element))
                    .toList();
            if (children.contains(element) || !objects.isEmpty()) {
                homes.add(new Home(wrapper, children.contains(element) ? List.of() : objects));
            }
        }
        return homes.size() == 1 ? Optional.of(homes.get(0)) : Optional.empty();
    }

    /** Walks a model to its end. What is expected lists the optional children, and then the next required one. */
    private Set<QualifiedName> childrenOf(List<Step> parent, String namespace) {
        Set<QualifiedName> children = new LinkedHashSet<>();
        ContentModel model = schemas.model(parent);
        synchronized (model) {
            Set<List<QualifiedName>> seen = new HashSet<>();
            State state = model.start();
            while (state != null && !state.expected().isEmpty() && seen.add(state.expected())) {
                List<QualifiedName> expected = state.expected();
                expected.forEach(head -> children.addAll(SchemaIndex.BUNDLED.substitutes(head)));
                state = state.after(expected.get(expected.size() - 1)).orElse(null);
            }
        }
        children.removeIf(child -> !child.namespace().equals(namespace));
        return children;
    }

    private static List<Step> down(List<Step> path, QualifiedName child) {
        List<Step> longer = new ArrayList<>(path);
        longer.add(new Step(child, null));
        return longer;
    }
}
