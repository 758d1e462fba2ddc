package io.github.tsmlcheck.internal.rules;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Wording;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import net.sf.saxon.Controller;
import net.sf.saxon.expr.Callable;
import net.sf.saxon.functions.CallableFunction;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.s9api.NullDestination;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.TinyDocumentImpl;
import net.sf.saxon.tree.wrapper.VirtualNode;
import net.sf.saxon.type.AnyFunctionType;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.EmptySequence;
import org.jspecify.annotations.Nullable;

/** A user's own Schematron, compiled once. Thread-safe. */
public final class OwnRules {
    private static final String FAILED = "input.own-rules-failed";
    private static final Map<String, Severity> SEVERITY_BY_ROLE = Map.of(
            "fatal", Severity.ERROR, "error", Severity.ERROR,
            "warning", Severity.WARNING, "warn", Severity.WARNING, "caution", Severity.WARNING,
            "info", Severity.INFO, "information", Severity.INFO, "informational", Severity.INFO,
            "hint", Severity.INFO);

    private final Path file;
    private final XsltExecutable stylesheet;

    /** Throws IllegalArgumentException, with a message for the user, if the rules cannot be used. */
    public OwnRules(Path file, boolean offline) {
        this.file = file;
        stylesheet = OwnRulesCompiler.compile(file, offline ? OfflineSaxon.create() : Saxon.PROCESSOR);
    }

    /**
     * Returns false, with a finding that says why, if the rules did not run to the end.
     *
     * @param address what the rules get from {@code document-uri} and {@code base-uri}; null for a stream
     */
    public boolean run(XdmNode document, @Nullable URI address, Phase phase, Findings findings) {
        List<String> problems = new ArrayList<>();
        Xslt30Transformer transformer = stylesheet.load30();
        // XSLT treats an error in a rule's context as "no match", and only warns. That would pass the node unseen.
        transformer.setErrorReporter(error -> keepFirst(problems, error.getMessage()));
        transformer.setMessageHandler(message -> {
            if (message.isTerminate()) {
                keepFirst(problems, message.getStringValue());
            }
        });
        try {
            XdmNode input = asInput(document, address, transformer.getUnderlyingController());
            transformer.setGlobalContextItem(input, true);
            transformer.setStylesheetParameters(Map.of(
                    new QName(Saxon.INTERNAL, "admit"), function(2, (context, arguments) -> {
                        XdmNode finding = node(arguments[0]);
                        Severity severity = severity(finding);
                        return BooleanValue.get((severity != Severity.WARNING || phase != Phase.REQUIREMENTS)
                                && findings.admit(id(finding, findings), severity, place(arguments[1], document)));
                    }),
                    new QName(Saxon.INTERNAL, "list"), function(3, (context, arguments) -> {
                        XdmNode finding = node(arguments[0]);
                        findings.list(id(finding, findings), place(arguments[1], document),
                                wording(finding, node(arguments[2])));
                        return EmptySequence.getInstance();
                    })));
            transformer.applyTemplates(input, new NullDestination());
        } catch (SaxonApiException | XPathException | RuntimeException | OfflineSaxon.Refusal e) {
            keepFirst(problems, String.valueOf(e.getMessage()));
        }
        problems.forEach(problem -> findings.refuse(FAILED, Severity.INFO, 0, 0, "The rules in " + file
                + " met an error, so the document is not fully checked against them: " + oneLine(problem)));
        return problems.isEmpty();
    }

    /** The document as if Saxon had read it: at its address, and without any space that the rules strip. */
    private static XdmNode asInput(XdmNode document, @Nullable URI address, Controller run) throws XPathException {
        NodeInfo root = document.getUnderlyingNode();
        NodeInfo input = run.prepareInputTree(root.asActiveSource());
        if (address != null) {
            String written = address.toString().replaceFirst("^(jar:)?file:///", "$1file:/");
            // Saxon has two objects for the root.
            for (NodeInfo each : List.of(root, root.getTreeInfo().getRootNode())) {
                ((TinyDocumentImpl) each).setBaseURI(written);
            }
            run.getDocumentPool().add(input.getTreeInfo(), written);
        }
        return new XdmNode(input);
    }

    private static void keepFirst(List<String> problems, String problem) {
        if (problems.isEmpty()) {
            problems.add(problem);
        }
    }

    /** An id has one severity, so that a role computed at run time cannot turn an error into a warning. */
    private static String id(XdmNode finding, Findings findings) {
        String id = finding.attribute("id");
        Severity severity = severity(finding);
        return findings.hasOtherSeverity(id, severity) ? id + "." + severity : id;
    }

    private static Severity severity(XdmNode finding) {
        for (StringTokenizer roles = new StringTokenizer(finding.attribute("roles")); roles.hasMoreTokens();) {
            Severity severity = SEVERITY_BY_ROLE.get(roles.nextToken().toLowerCase(Locale.ROOT));
            if (severity != null) {
                return severity;
            }
        }
        return Severity.ERROR;
    }

    /** A rule may look at another document, whose lines would mean nothing in this report. */
    private static NodeInfo place(Sequence subject, XdmNode document) throws XPathException {
        NodeInfo root = document.getUnderlyingNode();
        // With xsl:strip-space, the rules see a view of the tree.
        Object item = subject.head() instanceof VirtualNode view ? view.getRealNode() : subject.head();
        return item instanceof NodeInfo node && node.getRoot().equals(root) ? node : root;
    }

    private static Wording wording(XdmNode finding, XdmNode words) {
        StringJoiner message = new StringJoiner(" ");
        words.children("text").forEach(text -> message.add(text.getStringValue()));
        words.children("diagnostic-reference").forEach(diagnostic -> message.add(diagnostic.getStringValue()));
        String suggestion = null;
        for (XdmNode property : words.children("property-reference")) {
            if ("suggestion".equals(property.attribute("role")) && !property.getStringValue().isBlank()) {
                suggestion = property.getStringValue().strip();
            }
        }
        String test = finding.attribute("test");
        String text = oneLine(message.toString());
        String see = finding.attribute("see");
        return new Wording(text.isEmpty() ? "The rule with the test " + oneLine(test) + " objects." : text,
                see.isBlank() ? null : see, suggestion, test);
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    private static XdmNode node(Sequence argument) throws XPathException {
        return new XdmNode((NodeInfo) argument.head());
    }

    private static XdmValue function(int arity, Callable body) {
        return new XdmFunctionItem(new CallableFunction(arity, body, AnyFunctionType.getInstance()));
    }
}
