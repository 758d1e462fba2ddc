<?xml version="1.0" encoding="UTF-8"?>
<!-- Registers the unit functions with Saxon. The tsmlcheck jar must be on the class path. -->
<configuration xmlns="http://saxon.sf.net/ns/configuration" edition="HE">
  <resources>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumIsValid</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumProblem</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumIsCommensurable</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumIsEquivalent</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumConvert</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumConvertDifference</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumDisplayName</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumSuggest</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumSureReplacement</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumIsFalseFriend</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumFalseFriend</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumPrintSymbol</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumCanonical</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumAnnotations</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumCommensurableUnits</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumIsSpecial</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumIsArbitrary</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumMeasures</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumMultiply</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumDivide</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumPower</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumConvertSubstance</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumRead</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumSearch</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UcumFromCaseInsensitive</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UnitIsValid</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UnitIsConformant</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UnitProblems</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UnitDimension</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UnitPrintSymbol</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UnitLatex</extensionFunction>
    <extensionFunction>io.github.tsmlcheck.saxon.UnitTranslate</extensionFunction>
  </resources>
</configuration>
