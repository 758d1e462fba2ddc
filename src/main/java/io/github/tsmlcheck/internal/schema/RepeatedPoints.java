package io.github.tsmlcheck.internal.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import net.sf.saxon.om.NodeInfo;

/** Gives each point of one series the violations of an earlier point of the same {@linkplain PointShapes shape}. */
final class RepeatedPoints {
    private static final int MAX_SHAPES = 10_000;
    private static final int MAX_ELEMENTS = 200;

    private final ViolationLog violations;
    private final Set<String> seenOnce = new HashSet<>();
    private final Map<String, List<Placed>> byShape = new HashMap<>();
    private final StringBuilder description = new StringBuilder();
    private final List<NodeInfo> elements = new ArrayList<>();

    /** The place counts the point's elements in document order. */
    private record Placed(SchemaViolation violation, int place) {
    }

    RepeatedPoints(ViolationLog violations) {
        this.violations = violations;
    }

    /** Calls the replay if the shape is new, and returns false only if that does. */
    boolean validate(NodeInfo point, BooleanSupplier replay) {
        description.setLength(0);
        elements.clear();
        PointShapes.describe(point, description, elements);
        String shape = description.toString();
        List<Placed> known = byShape.get(shape);
        if (known != null) {
            known.forEach(placed -> violations.add(placed.violation(), elements.get(placed.place())));
            return true;
        }
        int first = violations.size();
        if (!replay.getAsBoolean()) {
            return false;
        }
        if (seenOnce.size() >= MAX_SHAPES) {
            seenOnce.clear();
            byShape.clear();
        }
        // The second of a shape is the typical one: its ids are duplicates, and its namespaces are no news.
        if (elements.size() <= MAX_ELEMENTS && !seenOnce.add(shape)) {
            byShape.put(shape, placedFrom(first));
        }
        return true;
    }

    private List<Placed> placedFrom(int first) {
        List<Placed> placed = new ArrayList<>();
        for (int i = first; i < violations.size(); i++) {
            for (int place = 0; place < elements.size(); place++) {
                if (violations.isOn(i, elements.get(place))) {
                    placed.add(new Placed(violations.get(i), place));
                }
            }
        }
        return placed;
    }
}
