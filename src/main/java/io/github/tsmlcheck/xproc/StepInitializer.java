package io.github.tsmlcheck.xproc;

import io.github.tsmlcheck.saxon.FunctionInitializer;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.Initializer;

/** Registers what {@link FunctionInitializer} does, and the function behind the step's option {@code xml-schema}. */
public final class StepInitializer implements Initializer {
    public StepInitializer() {
    }

    @Override
    public void initialize(Configuration configuration) {
        new FunctionInitializer().initialize(configuration);
        configuration.registerExtensionFunction(new ValidateFunction());
    }
}
