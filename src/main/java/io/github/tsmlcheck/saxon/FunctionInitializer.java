package io.github.tsmlcheck.saxon;

import io.github.tsmlcheck.saxon.times.DateTimeOf;
import io.github.tsmlcheck.saxon.times.IsZoned;
import java.util.List;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.lib.Initializer;

/**
 * Registers the {@code ucum:} and {@code unit:} functions, and quicker forms of two that the rules use for times. Name
 * it in Saxon's {@code -init:} option, or call it.
 */
public final class FunctionInitializer implements Initializer {
    public FunctionInitializer() {
    }

    @Override
    public void initialize(Configuration configuration) {
        for (ExtensionFunctionDefinition function : functions()) {
            configuration.registerExtensionFunction(function);
        }
    }

    static List<ExtensionFunctionDefinition> functions() {
        return List.of(
                new DateTimeOf(),
                new IsZoned(),
                new UcumIsValid(),
                new UcumProblem(),
                new UcumIsCommensurable(),
                new UcumIsEquivalent(),
                new UcumConvert(),
                new UcumConvertDifference(),
                new UcumDisplayName(),
                new UcumSuggest(),
                new UcumSureReplacement(),
                new UcumIsFalseFriend(),
                new UcumFalseFriend(),
                new UcumPrintSymbol(),
                new UcumCanonical(),
                new UcumAnnotations(),
                new UcumCommensurableUnits(),
                new UcumIsSpecial(),
                new UcumIsArbitrary(),
                new UcumMeasures(),
                new UcumProperties(),
                new UcumUnitsOf(),
                new UcumMultiply(),
                new UcumDivide(),
                new UcumPower(),
                new UcumConvertSubstance(),
                new UcumRead(),
                new UcumSearch(),
                new UcumFromCaseInsensitive(),
                new UnitIsValid(),
                new UnitIsConformant(),
                new UnitProblems(),
                new UnitDimension(),
                new UnitPrintSymbol(),
                new UnitLatex(),
                new UnitTranslate());
    }
}
