package io.github.tsmlcheck.internal.links;

import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Standards;
import io.github.tsmlcheck.internal.findings.Standards.Standard;
import io.github.tsmlcheck.internal.findings.Wording;
import io.github.tsmlcheck.internal.links.LinkResolver.Answer;
import io.github.tsmlcheck.internal.links.LinkResolver.Status;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;

/** Reports each vocabulary URL of a document that does not resolve, once, at the first link to it. */
public final class LinkCheck {
    private static final String RULE = "vocabulary-references";
    private static final QName HREF = new QName("http://www.w3.org/1999/xlink", "href");
    private static final String OM = "http://www.opengis.net/om/2.0";

    private record FirstUse(String url, NodeInfo link, CompletableFuture<Answer> answer) {
    }

    private LinkCheck() {
    }

    public static void run(LinkResolver resolver, List<XdmNode> links, Coverage coverage, Findings findings) {
        BitSet reported = findings.elementsWith(Severity.WARNING, RULE);
        Map<String, FirstUse> uses = new LinkedHashMap<>();
        for (XdmNode link : links) {
            NodeInfo element = link.getUnderlyingNode();
            String url = link.getAttributeValue(HREF).strip();
            boolean http = url.regionMatches(true, 0, "http://", 0, 7) || url.regionMatches(true, 0, "https://", 0, 8);
            if (http && !reported.get(Findings.elementNumber(element))) {
                uses.computeIfAbsent(Urls.withoutFragment(url),
                        page -> new FirstUse(url, element, resolver.resolve(page)));
            }
        }
        uses.values().forEach(use -> report(use.url(), use.link(), use.answer().join(), coverage, findings));
    }

    private static void report(String url, NodeInfo link, Answer answer, Coverage coverage, Findings findings) {
        Status status = answer.status();
        if (status == Status.RESOLVES) {
            return;
        }
        boolean dead = status == Status.UNRESOLVABLE;
        String id = RULE + (dead ? ".unresolvable" : status == Status.REFUSED ? ".refused" : ".not-checked");
        if (findings.admit(id, dead ? Severity.WARNING : Severity.INFO, link)) {
            String message = Phrases.quote(url) + (dead ? " does not resolve: " : " was not checked: ")
                    + answer.reason() + (dead ? "; write the URL of the term's definition."
                    : status == Status.REFUSED ? "; allow private addresses if you trust the document." : ".");
            String standard = standard(link, coverage);
            String requirement = "http://www.opengis.net/spec/" + standard
                    + (standard.startsWith("waterml") ? "/rec" : "/req") + "/xsd-xml-rules/" + RULE;
            XdmNode href = new XdmNode(link).axisIterator(Axis.ATTRIBUTE, HREF).next();
            findings.list(id, href.getUnderlyingNode(), new Wording(message, requirement, null, ""));
        }
    }

    /** That of the nearest element of a standard: an ancestor, the result of one, or the first of the document. */
    private static String standard(NodeInfo link, Coverage coverage) {
        for (NodeInfo node = link; node != null; node = node.getParent()) {
            Optional<Standard> own = Standards.of(node.getURI());
            if (own.isPresent()) {
                return own.get().requirements();
            }
            for (XdmNode result : new XdmNode(node).children(OM, "result")) {
                for (XdmNode series : result.children()) {
                    Optional<Standard> held = Standards.of(series.getUnderlyingNode().getURI());
                    if (held.isPresent()) {
                        return held.get().requirements();
                    }
                }
            }
        }
        return Standards.of("http://www.opengis.net/" + coverage.standards().split(" ", -1)[0])
                .map(Standard::requirements).orElseThrow();
    }
}
