package io.github.tsmlcheck.internal.engine;

import io.github.tsmlcheck.saxon.FunctionInitializer;
import java.net.URL;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XsltExecutable;

/** The one Saxon processor, with our functions, that every document and stylesheet of a check belongs to. */
public final class Saxon {
    /** The namespace of the rules' own functions and parameters. */
    public static final String INTERNAL = "urn:tsmlcheck:internal";
    public static final Processor PROCESSOR = newProcessor();

    private Saxon() {
    }

    /** Compiles a stylesheet from the jar, named by its path below {@code io/github/tsmlcheck/}. */
    public static XsltExecutable compile(String resource) {
        URL location = Objects.requireNonNull(Saxon.class.getResource("/io/github/tsmlcheck/" + resource), resource);
        try {
            return PROCESSOR.newXsltCompiler().compile(new StreamSource(location.toString()));
        } catch (SaxonApiException e) {
            throw new IllegalStateException("The bundled " + resource + " does not compile.", e);
        }
    }

    /** Does slow preparation beside the parse, on a thread that does not keep the program alive. */
    public static <T> CompletableFuture<T> inBackground(String name, Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "tsmlcheck " + name);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Running out of memory on another thread is reported as it is on this one. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    private static Processor newProcessor() {
        Processor processor = new Processor(false);
        Configuration configuration = processor.getUnderlyingConfiguration();
        configuration.setConversionRules(new GuardedConversions(configuration.getConversionRules()));
        new FunctionInitializer().initialize(configuration);
        RuleFunctions.register(configuration);
        return processor;
    }
}
