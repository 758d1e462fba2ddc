package io.github.tsmlcheck.ant;

import io.github.tsmlcheck.cli.common.CommandException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DynamicAttribute;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.ResourceCollection;
import org.apache.tools.ant.types.resources.FileResource;
import org.jspecify.annotations.Nullable;

/** {@code tsmlcheck validate} in an Ant build. It loads no library until it runs, so that it can name one it lacks. */
public final class ValidateTask extends Task implements DynamicAttribute {
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<ResourceCollection> documents = new ArrayList<>();
    private final List<Rules> rules = new ArrayList<>();
    private final List<Report> reports = new ArrayList<>();

    /** The element {@code <rules file="..."/>}. */
    public static final class Rules {
        @Nullable File file;

        public void setFile(File file) {
            this.file = file;
        }
    }

    /** The element {@code <report format="..." output="..."/>}. */
    public static final class Report {
        @Nullable String format;
        @Nullable String output;

        public void setFormat(String format) {
            this.format = format;
        }

        public void setOutput(String output) {
            this.output = output;
        }
    }

    /** The options of the command line, whose hyphens no setter could have in its name. */
    @Override
    public void setDynamicAttribute(String name, String value) {
        attributes.put(name, value);
    }

    public void setFile(File file) {
        documents.add(new FileResource(file));
    }

    public void add(ResourceCollection collection) {
        documents.add(collection);
    }

    public void addConfiguredRules(Rules element) {
        rules.add(element);
    }

    public void addConfiguredReport(Report element) {
        reports.add(element);
    }

    @Override
    public void execute() {
        List<Resource> resources = new ArrayList<>();
        documents.forEach(collection -> collection.forEach(resources::add));
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        // Libraries look for their services there.
        thread.setContextClassLoader(getClass().getClassLoader());
        try {
            requireSaxon();
            new TaskRun(this, new TaskOptions(getProject(), attributes, rules, reports)).check(resources);
        } catch (CommandException | IllegalArgumentException | IOException e) {
            throw new BuildException(e.getMessage(), getLocation());
        } catch (NoClassDefFoundError e) {
            throw new BuildException("These options need a library that Ant has not been given (" + e.getMessage()
                    + "); name the folder lib of the command line's archive with ant -lib.", getLocation());
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    private void requireSaxon() {
        if (getClass().getClassLoader().getResource("net/sf/saxon/Transform.class") == null) {
            throw new CommandException("tsmlcheck needs Saxon: copy its jars beside tsmlcheck.jar, or name them with"
                    + " ant -lib.");
        }
    }
}
