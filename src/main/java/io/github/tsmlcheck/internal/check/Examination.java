package io.github.tsmlcheck.internal.check;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.rules.RuleRun;
import io.github.tsmlcheck.internal.schema.SchemaLoader;
import io.github.tsmlcheck.internal.schema.SchemaRun;
import io.github.tsmlcheck.internal.schema.Schemas;
import io.github.tsmlcheck.internal.schema.ViolationLog;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.tree.tiny.TinyTree;
import org.jspecify.annotations.Nullable;

/**
 * A run of our rules and of XML Schema, side by side, over one tree.
 *
 * @param schemaFaults how many XML Schema found, with those that are reported under a rule's id
 * @param isComplete false if a part of the document went unchecked
 */
record Examination(XdmNode document, RuleRun rules, Coverage coverage, boolean schemaApplied, long schemaFaults,
        boolean isComplete) {
    /** Nodes and characters: a series of about 3,000 points. */
    private static final int LARGE_TREE = 100_000;

    static Examination of(XdmNode document, CompletableFuture<XsltExecutable> rules, Phase phase,
            @Nullable SchemaLoader schemaLoader, Findings findings) throws SaxonApiException {
        NodeInfo root = document.getUnderlyingNode();
        // The schemas load while the rules compile.
        Optional<CompletableFuture<Schemas>> schemas =
                schemaLoader == null ? Optional.empty() : schemaLoader.schemasFor(root);
        RuleRun ruleRun = new RuleRun(Saxon.await(rules), document, phase, findings);
        List<NodeInfo> parts =
                schemas.isEmpty() ? List.of() : ruleRun.parts().stream().map(XdmNode::getUnderlyingNode).toList();
        Supplier<ViolationLog> schemaRun = () -> parts.isEmpty() ? new ViolationLog()
                : SchemaRun.validate(Saxon.await(schemas.orElseThrow()), parts);
        CompletableFuture<ViolationLog> started = isLarge(root) ? Saxon.inBackground("schema", schemaRun) : null;
        Coverage coverage = ruleRun.run();
        ViolationLog violations = started == null ? schemaRun.get() : Saxon.await(started);
        violations.addTo(findings, root);
        return new Examination(document, ruleRun, coverage, !parts.isEmpty(), violations.errors(root),
                !findings.hasRule("namespace") && violations.isComplete());
    }

    /** Whether XML Schema has enough to do to repay a thread of its own. */
    private static boolean isLarge(NodeInfo document) {
        TinyTree tree = (TinyTree) document.getTreeInfo();
        return tree.getCharacterBuffer().length() + (long) tree.getNumberOfNodes() > LARGE_TREE;
    }
}
