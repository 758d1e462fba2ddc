package io.github.tsmlcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layout that docs/development.md describes. */
class LayoutTest {
    private static final String ROOT = "io.github.tsmlcheck.";
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesFormNoCircle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void eachPackageIsSmallAndSaysWhatItIsFor() {
        Map<String, Long> sizes = CLASSES.stream().filter(LayoutTest::isTopLevel)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

        assertThat(sizes).isNotEmpty().allSatisfy((name, size) -> {
            assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java")).exists();
            if (!name.equals(ROOT + "saxon")) {
                assertThat(size).as("classes in " + name).isLessThanOrEqualTo(25);
            }
        });
    }

    @Test
    void validationHoldsNothingButApi() {
        assertThat(CLASSES).filteredOn(type -> isTopLevel(type) && type.getPackageName().equals(ROOT + "validation"))
                .isNotEmpty().allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "unit              | unit",
        "saxon             | unit",
        "internal.findings | internal.findings",
        "internal.engine   | saxon internal.findings",
        "internal.input    | internal.findings internal.engine saxon.times",
        "internal.rules    | internal.findings internal.engine",
        "internal.schema   | internal.findings internal.engine",
        "internal.links    | internal.findings internal.engine",
        "internal.report   | internal.findings internal.engine internal.input",
        "internal.profile  | internal.findings internal.report unit",
        "internal.delivery | internal.check internal.findings internal.input internal.report",
        "internal.check    | internal",
        "internal.rewrite  | internal unit",
        "internal.units    | internal.findings unit",
        "web.http          | internal.findings",
        "web               | internal unit",
        "lsp               | internal unit",
        "ant               | internal cli.common",
        "xproc             | saxon validation",
        "validation        | internal"})
    void aPackageUsesOnly(String user, String used) {
        String[] allowed = Stream.of((user + " " + used).split(" ")).map(name -> ROOT + name + "..")
                .toArray(String[]::new);
        DescribedPredicate<JavaClass> forbidden = JavaClass.Predicates.resideInAPackage(ROOT + ".")
                .and(JavaClass.Predicates.resideOutsideOfPackages(allowed));

        noClasses().that().resideInAPackage(allowed[0]).should().dependOnClassesThat(forbidden).check(CLASSES);
    }

    /** The jar that editors and builds load comes without these libraries. */
    @ParameterizedTest
    @CsvSource({"org.eclipse.lsp4j, lsp", "com.google.gson, lsp", "org.eclipse.jetty, web"})
    void aFrontEndKeepsItsLibraryToItself(String library, String frontEnd) {
        noClasses().that().resideOutsideOfPackage(ROOT + frontEnd + "..")
                .should().dependOnClassesThat().resideInAPackage(library + "..").check(CLASSES);
        noClasses().that().resideOutsideOfPackages(ROOT + frontEnd + "..", ROOT + "cli")
                .should().dependOnClassesThat().resideInAPackage(ROOT + frontEnd + "..").check(CLASSES);
    }

    private static boolean isTopLevel(JavaClass type) {
        return type.isTopLevelClass() && !type.getSimpleName().equals("package-info");
    }
}
