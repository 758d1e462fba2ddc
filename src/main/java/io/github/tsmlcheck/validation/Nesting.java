package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.validation.ContentModel.State;
import io.github.tsmlcheck.validation.ContentModel.Step;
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
    record Home(Name wrapper, List<Name> objects) {
    }

    /** The path ends in the element's parent. */
    Nesting(Schemas schemas, List<Step> path) {
        this.schemas = schemas;
        this.path = List.copyOf(path);
    }

    /** Empty where the element has no such place, or several. */
    Optional<Home> homeOf(Name element) {
        if (!SchemaIndex.STANDARDS.contains(element.namespace())) {
            return Optional.empty();
        }
        List<Home> homes = new ArrayList<>();
        for (Name wrapper : childrenOf(path, element.namespace())) {
            List<Step> toWrapper = down(path, wrapper);
            Set<Name> children = childrenOf(toWrapper, element.namespace());
            List<Name> objects = children.stream()
                    .filter(object -> childrenOf(down(toWrapper, object), element.namespace()).contains(element))
                    .toList();
            if (children.contains(element) || !objects.isEmpty()) {
                homes.add(new Home(wrapper, children.contains(element) ? List.of() : objects));
            }
        }
        return homes.size() == 1 ? Optional.of(homes.get(0)) : Optional.empty();
    }

    /** Walks a model to its end. What is expected lists the optional children, and then the next required one. */
    private Set<Name> childrenOf(List<Step> parent, String namespace) {
        Set<Name> children = new LinkedHashSet<>();
        ContentModel model = schemas.model(parent);
        synchronized (model) {
            Set<List<Name>> seen = new HashSet<>();
            State state = model.start();
            while (state != null && !state.expected().isEmpty() && seen.add(state.expected())) {
                List<Name> expected = state.expected();
                expected.forEach(head -> children.addAll(SchemaIndex.BUNDLED.substitutes(head)));
                state = state.after(expected.get(expected.size() - 1)).orElse(null);
            }
        }
        children.removeIf(child -> !child.namespace().equals(namespace));
        return children;
    }

    private static List<Step> down(List<Step> path, Name child) {
        List<Step> longer = new ArrayList<>(path);
        longer.add(new Step(child, null));
        return longer;
    }
}
