package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.findings.Folds;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import io.github.tsmlcheck.internal.input.fold.Folding;
import io.github.tsmlcheck.internal.input.fold.Trace;
import io.github.tsmlcheck.internal.rewrite.verify.Numbers;
import io.github.tsmlcheck.internal.rewrite.verify.UnverifiedException;
import io.github.tsmlcheck.internal.schema.BundledNamespaces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.tree.iter.AxisIterator;

/**
 * A rewritten document that has yet to be verified.
 *
 * @param hints what was left that an option would mend
 * @param wasFolded whether it was planned on a tree that lacks some of its points
 */
record Draft(Patched document, List<AccountLine> notes, List<AccountLine> hints, boolean inScope,
        boolean changed, boolean wasFolded) {
    private static final DocumentReader READER = new DocumentReader(DocumentReader.DEFAULT_MAX_BYTES);

    /** A stylesheet with its parameters. */
    interface Planner {
        Plan plan(XdmNode document, boolean namespacesDone);
    }

    /** Plans on a folded tree where that gives the same. */
    static Draft of(byte[] source, Planner planner, Assumed assumed) throws IOException {
        List<Double> gaps = assumed.gaps().stream().flatMap(words -> Stream.of(words.strip().split("\\s+")))
                .map(Numbers::parse).filter(Objects::nonNull).toList();
        try {
            return folded(source, planner, gaps, assumed.zone());
        } catch (NeedsEveryPointException e) {
            return whole(source, planner);
        }
    }

    static Draft whole(byte[] source, Planner planner) throws IOException {
        return whole(source, planner, planner.plan(parse(source), false));
    }

    private static Draft folded(byte[] source, Planner planner, List<Double> gaps, String zone) throws IOException {
        Folding folding =
                new Folding(1, BundledNamespaces.standards(), any -> true, true, new RepairDistinctions(gaps, zone));
        Plan plan = planner.plan(READER.readFrom(Patched.unchanged(source), folding), false);
        if (!Folds.isFolded(plan.tree())) {
            return whole(source, planner, plan);
        }
        if (!plan.namespaces().isEmpty()) {
            throw new NeedsEveryPointException();
        }
        if (plan.gaps().stream().distinct()
                .anyMatch(gap -> Trace.all(plan.tree()).stream().anyMatch(trace -> trace.hasFolded(gap)))) {
            if (gaps.containsAll(plan.gaps())) {
                throw new NeedsEveryPointException();
            }
            return folded(source, planner, Stream.concat(gaps.stream(), plan.gaps().stream()).toList(), zone);
        }
        return new Draft(plan.changesNothing() ? Patched.unchanged(source) : Thinning.edit(source, plan),
                placed(plan.notes(), plan.tree(), plan.tree()), placed(plan.hints(), plan.tree(), plan.tree()),
                plan.inScope(), !plan.changesNothing(), true);
    }

    private static Draft whole(byte[] source, Planner planner, Plan first) throws IOException {
        byte[] edited = first.changesNothing() ? source : new SourceEditor(source, first).document();
        boolean twice = !first.namespaces().isEmpty();
        Plan last = twice ? planner.plan(reparse(edited), true) : first;
        List<Plan.Remark> notes =
                twice ? Stream.concat(first.notes().stream(), last.notes().stream()).toList() : last.notes();
        byte[] document = twice && !last.changesNothing() ? new SourceEditor(edited, last).document() : edited;
        return new Draft(Patched.unchanged(document), placed(notes, first.tree(), last.tree()),
                placed(last.hints(), first.tree(), last.tree()), last.inScope(), !first.changesNothing(), false);
    }

    private static XdmNode parse(byte[] document) throws IOException {
        return READER.read(new ByteArrayInputStream(document));
    }

    private static XdmNode reparse(byte[] edited) throws IOException {
        try {
            return parse(edited);
        } catch (UnreadableDocumentException e) {
            throw UnverifiedException.malformed(e);
        }
    }

    /** Mending namespaces moves no element, so one of the mended tree has the place of its peer in the source. */
    private static List<AccountLine> placed(List<Plan.Remark> remarks, NodeInfo source, NodeInfo mended) {
        Map<NodeInfo, NodeInfo> peers = new HashMap<>();
        if (!source.equals(mended)) {
            remarks.forEach(remark -> peers.put(remark.element(), remark.element()));
            AxisIterator originals = source.iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
            AxisIterator elements = mended.iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
            for (NodeInfo element = elements.next(); element != null; element = elements.next()) {
                peers.replace(element, originals.next());
            }
        }
        return remarks.stream().map(remark -> remark.at(peers.getOrDefault(remark.element(), remark.element())))
                .toList();
    }
}
