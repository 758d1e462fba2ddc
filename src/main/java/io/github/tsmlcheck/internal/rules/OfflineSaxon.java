package io.github.tsmlcheck.internal.rules;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Phrases;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.CollectionFinder;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.s9api.Processor;
import org.jspecify.annotations.Nullable;

/** A Saxon for a user's rules that reads local files alone, however the rules ask. */
final class OfflineSaxon {
    /** Java would fetch a file: URL that names a host, and Windows one whose path starts with two slashes. */
    private static final Pattern LOCAL =
            Pattern.compile("(?is)data:.*|(jar:)?file:(//(localhost)?)?/(?![/\\\\]|%2F|%5C).*");

    /** An Error, since Saxon turns any Exception into an XPath error, which doc-available takes for a dead link. */
    static final class Refusal extends Error {
        private static final long serialVersionUID = 1;

        Refusal(String address) {
            super("they ask for " + Phrases.quote(address) + ", and nothing is fetched offline.");
        }
    }

    private OfflineSaxon() {
    }

    /** It can work on the trees of {@link Saxon#PROCESSOR}. */
    static Processor create() {
        Configuration shared = Saxon.PROCESSOR.getUnderlyingConfiguration();
        Processor processor = new Processor(false);
        Configuration saxon = processor.getUnderlyingConfiguration();
        saxon.setNamePool(shared.getNamePool());
        saxon.setDocumentNumberAllocator(shared.getDocumentNumberAllocator());
        saxon.setConversionRules(shared.getConversionRules());
        ServiceLoader.load(ExtensionFunctionDefinition.class, OfflineSaxon.class.getClassLoader())
                .forEach(saxon::registerExtensionFunction);
        // Documents, text, stylesheets, DTDs and entities. With no answer, Saxon opens the address itself.
        saxon.setResourceResolver(request -> {
            if (!request.uriIsNamespace) {
                requireLocal(request.uri);
            }
            return null;
        });
        CollectionFinder collections = saxon.getCollectionFinder();
        saxon.setCollectionFinder((context, address) -> {
            requireLocal(address);
            return collections.findCollection(context, address);
        });
        return processor;
    }

    private static void requireLocal(@Nullable String address) {
        if (address != null && address.contains(":") && !LOCAL.matcher(address).matches()) {
            throw new Refusal(address);
        }
    }
}
