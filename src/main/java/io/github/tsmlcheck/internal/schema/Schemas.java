package io.github.tsmlcheck.internal.schema;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.validation.Schema;

/** A compiled set of XML Schemas, and what has been learnt of its content models. Thread-safe. */
public final class Schemas {
    private static final int MAX_MODELS = 128;

    private final Schema schema;
    private final Set<String> supplied;
    private final Map<String, String> problemByNamespace;
    private final Map<List<ContentModel.Step>, ContentModel> models = new ConcurrentHashMap<>();

    Schemas(Schema schema, Collection<String> supplied, Map<String, String> problemByNamespace) {
        this.schema = schema;
        this.supplied = Set.copyOf(supplied);
        this.problemByNamespace = Map.copyOf(problemByNamespace);
    }

    TagValidator newValidator() {
        return new TagValidator(schema);
    }

    /** Whether a namespace belongs to an extension whose schema is lacking. */
    boolean lacks(String namespace) {
        return !namespace.isEmpty() && !SchemaIndex.BUNDLED.covers(namespace) && !supplied.contains(namespace);
    }

    /** Why the schema that a catalog gives for a namespace could not be used. */
    Optional<String> problem(String namespace) {
        return Optional.ofNullable(problemByNamespace.get(namespace));
    }

    /** The content model of the last element of a path. */
    ContentModel model(List<ContentModel.Step> path) {
        models.computeIfPresent(path, (key, model) -> model.isOvergrown() ? null : model);
        if (models.size() >= MAX_MODELS) {
            models.clear();
        }
        return models.computeIfAbsent(List.copyOf(path), key -> new ContentModel(newValidator(), key));
    }
}
