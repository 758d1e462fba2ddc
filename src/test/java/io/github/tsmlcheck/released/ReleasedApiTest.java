package io.github.tsmlcheck.released;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.value.SequenceType;
import org.junit.jupiter.api.Test;

/** The Java API and the XPath functions keep every signature that they were released with. */
class ReleasedApiTest {
    private static final String NO_API = "io.github.tsmlcheck.saxon.times.";
    private static final Path CLASSES = Path.of("target/classes");
    private static final String ROOT = "io.github.tsmlcheck.";

    @Test
    void javaSignatures() throws IOException, ReflectiveOperationException {
        List<String> signatures = new ArrayList<>();
        for (String name : classNames()) {
            Class<?> type = Class.forName(name, false, getClass().getClassLoader());
            if (isVisible(type)) {
                describe(type, signatures);
            }
        }
        Released.assertKept("java-api.txt", signatures.stream().map(line -> line.replace(ROOT, "")).toList());
    }

    @Test
    void xpathFunctions() throws IOException {
        List<String> signatures = new ArrayList<>();
        for (ExtensionFunctionDefinition function : ServiceLoader.load(ExtensionFunctionDefinition.class)) {
            if (function.getClass().getName().startsWith(NO_API)) {
                continue;
            }
            List<SequenceType> types = List.of(function.getArgumentTypes());
            for (int n = function.getMinimumNumberOfArguments(); n <= function.getMaximumNumberOfArguments(); n++) {
                // Saxon configuration files name the classes.
                signatures.add(function.getFunctionQName().getEQName() + types.subList(0, n) + " as "
                        + function.getResultType(function.getArgumentTypes()) + " in "
                        + function.getClass().getSimpleName());
            }
        }
        Released.assertKept("xpath-functions.txt", signatures);
    }

    private static List<String> classNames() throws IOException {
        try (Stream<Path> files = Files.walk(CLASSES)) {
            return files.map(file -> CLASSES.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class")).map(name -> name.replaceFirst("\\.class$", ""))
                    .filter(name -> name.matches(ROOT + "((validation|saxon|unit)\\..*|cli\\.Main)"))
                    .filter(name -> !name.startsWith(NO_API)).toList();
        }
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static void describe(Class<?> type, List<String> lines) throws IllegalAccessException {
        String prefix = type.getName() + ": ";
        lines.add(prefix + type.toGenericString() + (type.isSealed() && !type.isEnum() ? ", sealed" : ""));
        for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
            if (each != type && isVisible(each)) {
                lines.add(prefix + "extends " + each.getName());
            }
            for (Type implemented : each.getGenericInterfaces()) {
                lines.add(prefix + "implements " + implemented.getTypeName());
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                lines.add(prefix + constructor.toGenericString());
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
                lines.add(prefix + method.toGenericString().replace(" " + type.getName() + "." + method.getName(),
                        " " + method.getName()));
            }
        }
        for (Field field : type.getFields()) {
            // A caller's compiler copies such a constant.
            boolean inlined = Modifier.isStatic(field.getModifiers())
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            lines.add(prefix + field.toGenericString() + (inlined ? " = " + field.get(null) : ""));
        }
        if (type.isInterface() && !type.isSealed()) {
            // One more would break every implementation.
            lines.add(prefix + Stream.of(type.getMethods()).filter(m -> Modifier.isAbstract(m.getModifiers())).count()
                    + " abstract methods");
        }
    }
}
