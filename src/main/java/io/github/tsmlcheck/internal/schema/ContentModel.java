package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.TagValidator.Complaint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The children that one element may have, as an automaton. The JDK does not disclose its own, so this one is learnt,
 * as far as it is walked, by trying sequences of empty children. A thread holds the model's lock while it walks.
 */
final class ContentModel {
    /** Stands for whatever a wildcard takes. */
    static final QualifiedName ANY = new QualifiedName("urn:tsmlcheck:any", "any");
    /** An element that may repeat this often is taken to be unbounded. */
    static final int MANY = 5;
    private static final int MAX_TRIALS = 5000;
    private static final Pattern LISTED_NAME = Pattern.compile("(?:\"([^\"]*)\":|[{ ](?!WC\\[))([^\\s,{}'\"]+)");
    private static final Pattern LIST = Pattern.compile("[Oo]ne of '(\\{.*\\})' is expected");
    private static final Pattern COUNTED = Pattern.compile("\\. '(.*)' is expected to occur");

    private final TagValidator validator;
    private final Step element;
    private final Map<Outlook, State> states = new HashMap<>();
    private final State start;
    private final AtomicInteger trials = new AtomicInteger();

    /** An element on the way from the root, with its xsi:type. */
    record Step(QualifiedName name, @Nullable QualifiedName type) {
    }

    /** Two sequences of children with the same outlook are taken to go on alike. */
    private record Outlook(QualifiedName last, int repeats, List<QualifiedName> expected, boolean complete) {
    }

    final class State {
        private final List<QualifiedName> children;
        private final Outlook outlook;
        private final Map<QualifiedName, Optional<State>> transitions = new HashMap<>();

        private State(List<QualifiedName> children, Outlook outlook) {
            this.children = children;
            this.outlook = outlook;
        }

        /** What may come next, in the schema's order, without the substitutes. */
        List<QualifiedName> expected() {
            return outlook.expected();
        }

        boolean isComplete() {
            return outlook.complete();
        }

        /** Whether both states allow the same from here on. */
        boolean agreesWith(State other) {
            return expected().equals(other.expected()) && isComplete() == other.isComplete();
        }

        Optional<State> after(QualifiedName child) {
            return transitions.computeIfAbsent(child, key -> {
                List<QualifiedName> longer = new ArrayList<>(children);
                longer.add(child);
                return learn(longer, child, child.equals(outlook.last()) ? Math.min(outlook.repeats() + 1, MANY) : 1);
            });
        }
    }

    ContentModel(TagValidator validator, List<Step> path) {
        this.validator = validator;
        // A name has one type within its parent, so the ancestors need no other children.
        path.subList(0, path.size() - 1).forEach(this::open);
        element = path.get(path.size() - 1);
        start = learn(List.of(), ANY, 0).orElseThrow();
    }

    State start() {
        return start;
    }

    /** Documents can bring any number of names. */
    boolean isOvergrown() {
        return trials.get() > MAX_TRIALS;
    }

    private Optional<State> learn(List<QualifiedName> children, QualifiedName last, int repeats) {
        trials.incrementAndGet();
        open(element);
        boolean fit = children.stream().allMatch(child -> misfit(child).isEmpty());
        boolean complete = validator.end(element.name()).stream().noneMatch(Complaint::isIncomplete);
        if (!fit) {
            return Optional.empty();
        }
        open(element);
        children.forEach(this::misfit);
        List<QualifiedName> expected = misfit(ANY).map(ContentModel::namesIn).orElse(List.of(ANY));
        validator.end(element.name());
        return Optional.of(states.computeIfAbsent(
                new Outlook(last, repeats, expected, complete), outlook -> new State(children, outlook)));
    }

    private void open(Step step) {
        validator.start(step.name(), step.type() == null ? TagValidator.NO_ATTRIBUTES : validator.typed(step.type()));
    }

    private Optional<Complaint> misfit(QualifiedName child) {
        List<Complaint> complaints = validator.start(child, TagValidator.NO_ATTRIBUTES);
        validator.end(child);
        return complaints.stream().filter(Complaint::isMisfit).findFirst();
    }

    private static List<QualifiedName> namesIn(Complaint complaint) {
        return LISTED_NAME.matcher(complaint.part(LIST) + " " + complaint.part(COUNTED)).results()
                .map(name -> new QualifiedName(name.group(1) == null
                        ? "" : name.group(1), name.group(2))).distinct().toList();
    }
}
