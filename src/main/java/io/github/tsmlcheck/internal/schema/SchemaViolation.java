package io.github.tsmlcheck.internal.schema;

import static io.github.tsmlcheck.internal.findings.Phrases.quote;
import static io.github.tsmlcheck.internal.schema.NameLists.all;
import static io.github.tsmlcheck.internal.schema.NameLists.choice;
import static io.github.tsmlcheck.internal.schema.NameLists.either;

import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Wording;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.sf.saxon.om.NodeInfo;
import org.jspecify.annotations.Nullable;

/**
 * Something that XML Schema has to say of an element. Many elements may share one, and it is put into words only for
 * those that are listed.
 *
 * @param subject the attribute concerned, or the element that was meant or is missing
 */
public record SchemaViolation(Kind kind, @Nullable QualifiedName subject, Function<NodeInfo, Wording> wording) {
    public enum Kind {
        MISNAMED_ELEMENT, UNKNOWN_ELEMENT, UNEXPECTED_ELEMENT, MISPLACED_ELEMENT, REPEATED_ELEMENT, MISSING_ELEMENT,
        ABSTRACT_ELEMENT, VALUE, TEXT, NIL, TYPE, UNEXPECTED_ATTRIBUTE, MISSING_ATTRIBUTE, ATTRIBUTE_VALUE,
        DUPLICATE_ID, OTHER, NOT_CHECKED, NOT_LOADED;

        private final String id = "schema." + name().toLowerCase(Locale.ROOT).replace('_', '-');

        String id() {
            return id;
        }

        public Severity severity() {
            return this == NOT_CHECKED || this == NOT_LOADED ? Severity.INFO : Severity.ERROR;
        }

        boolean isAtAttribute() {
            return this == UNEXPECTED_ATTRIBUTE || this == ATTRIBUTE_VALUE || this == DUPLICATE_ID;
        }
    }

    static SchemaViolation of(Kind kind, @Nullable QualifiedName subject, Function<NodeInfo, String> message) {
        return new SchemaViolation(kind, subject, element -> new Wording(message.apply(element)));
    }

    static SchemaViolation misnamed(QualifiedName intended) {
        return new SchemaViolation(Kind.MISNAMED_ELEMENT, intended, element -> {
            String name = intended.writtenAt(element);
            if (intended.namespace().equals(element.getURI())) {
                return new Wording(element.getDisplayName() + " is not an element of its schema; write " + name + ".",
                        null, name, "");
            }
            return new Wording(element.getDisplayName() + " is in "
                    + (element.getURI().isEmpty() ? "no namespace" : "the namespace " + quote(element.getURI()))
                    + "; write " + name + ", in the namespace " + quote(intended.namespace()) + ".");
        });
    }

    static SchemaViolation tooNarrow(QualifiedName wider, List<QualifiedName> children) {
        return new SchemaViolation(Kind.MISNAMED_ELEMENT, wider, element -> new Wording(element.getDisplayName()
                + " cannot hold " + all(children, element) + "; write " + wider.writtenAt(element) + ", which can.",
                null, wider.writtenAt(element), ""));
    }

    /** For a child of an element that was not validated, since what holds that is at fault. */
    static SchemaViolation unknownIn(QualifiedName parent) {
        return of(Kind.UNKNOWN_ELEMENT, null, element -> element.getDisplayName()
                + " is not an element of its schema; write " + either(SchemaIndex.BUNDLED.children(parent), element)
                + ".");
    }

    static SchemaViolation unknown() {
        return of(Kind.UNKNOWN_ELEMENT, null, element -> {
            QualifiedName found = QualifiedName.of(element);
            List<QualifiedName> likely = SchemaIndex.BUNDLED.likelyMeant(found);
            return element.getDisplayName()
                    + (SchemaIndex.BUNDLED.isDeclared(found) ? " cannot stand on its own; put it inside its parent"
                    : " is not an element of its schema; "
                    + (likely.isEmpty() ? "check its spelling" : "write " + either(likely, element))) + ".";
        });
    }

    static SchemaViolation unexpected(List<QualifiedName> expected, Nesting nesting) {
        return notAllowed(nesting, element -> {
            QualifiedName holder = QualifiedName.of(element.getParent());
            List<QualifiedName> parents = SchemaIndex.BUNDLED.parents(QualifiedName.of(element), holder);
            if (!parents.isEmpty() && !parents.contains(holder)) {
                return "move it into " + either(parents, element);
            }
            // GML's names and descriptions come first in most lists, and are seldom what was meant.
            List<QualifiedName> own = expected.stream()
                    .filter(name -> name.namespace().equals(element.getParent().getURI())).toList();
            return "remove it" + (expected.isEmpty() ? ""
                    : ", or write what may come here: " + choice(own.isEmpty() ? expected : own, element));
        });
    }

    static SchemaViolation inPlaceOf(List<QualifiedName> required, Nesting nesting) {
        return notAllowed(nesting, element -> "write " + choice(required, element) + " in its place");
    }

    static SchemaViolation misplaced(String side, QualifiedName neighbour) {
        return of(Kind.MISPLACED_ELEMENT, null, element -> element.getDisplayName() + " is out of order in "
                + element.getParent().getDisplayName() + "; move it " + side + " " + neighbour.writtenAt(element)
                + ".");
    }

    static SchemaViolation surplus(QualifiedName rival) {
        return of(Kind.REPEATED_ELEMENT, null, element -> element.getParent().getDisplayName() + " already has "
                + rival.writtenAt(element) + " and takes no more; remove this " + element.getDisplayName() + ".");
    }

    static SchemaViolation missing(List<QualifiedName> required, @Nullable QualifiedName before) {
        return of(Kind.MISSING_ELEMENT, required.get(0), element -> element.getDisplayName()
                + " lacks a required element; add " + choice(required, element)
                + (before == null ? "" : " before " + before.writtenAt(element)) + ".");
    }

    /** Each list is a choice. */
    static SchemaViolation empty(List<List<QualifiedName>> required) {
        return of(Kind.MISSING_ELEMENT, required.get(0).get(0), element -> element.getDisplayName() + " is empty; add "
                + required.stream().map(names -> choice(names, element)).collect(Collectors.joining(", then ")) + ".");
    }

    /** An xsi:type tells which substitute was meant. */
    static SchemaViolation abstractElement(@Nullable QualifiedName type) {
        return new SchemaViolation(Kind.ABSTRACT_ELEMENT, null, element -> {
            List<QualifiedName> head = List.of(QualifiedName.of(element));
            String meant = SchemaIndex.BUNDLED.substitutes(head.get(0)).stream()
                    .filter(name -> new QualifiedName(name.namespace(), name.local() + "Type").equals(type))
                    .map(name -> name.writtenAt(element)).findFirst().orElse(null);
            return new Wording(element.getDisplayName() + " is abstract; write "
                    + (meant == null ? choice(head, element) : meant) + " in its place.", null, meant, "");
        });
    }

    static SchemaViolation duplicateId(QualifiedName attribute) {
        return of(Kind.DUPLICATE_ID, attribute, element -> "The id " + quote(ValueFaults.valueOf(element, attribute))
                + " already belongs to an earlier element; give this " + element.getDisplayName()
                + " an id of its own.");
    }

    static SchemaViolation notChecked(String namespace) {
        return of(Kind.NOT_CHECKED, new QualifiedName(namespace, ""), element -> "There is no schema for "
                + quote(namespace)
                + ", so what " + element.getDisplayName() + " and others take from it was not checked against one;"
                + " supply it with --catalog.");
    }

    static SchemaViolation notInSchema(String namespace) {
        return of(Kind.NOT_CHECKED, new QualifiedName(namespace, ""), element -> element.getDisplayName()
                + " is not in the standard's schema, so it was not checked against one; it stands where any element"
                + " may, and a profile may define it.");
    }

    static SchemaViolation notLoaded(String namespace, String problem) {
        return of(Kind.NOT_LOADED, new QualifiedName(namespace, ""), element -> "The catalog's schema for "
                + quote(namespace)
                + " cannot be used, so that content was not checked: " + problem);
    }

    /** The advice is for an element that has no place further down either. */
    private static SchemaViolation notAllowed(Nesting nesting, Function<NodeInfo, String> advice) {
        return of(Kind.UNEXPECTED_ELEMENT, null, element -> element.getDisplayName() + " is not allowed in "
                + element.getParent().getDisplayName() + "; " + nesting.homeOf(QualifiedName.of(element))
                .map(home -> "move it into " + (home.objects().isEmpty() ? "" : either(home.objects(), element)
                        + ", inside ") + home.wrapper().writtenAt(element))
                .orElseGet(() -> advice.apply(element)) + ".");
    }
}
