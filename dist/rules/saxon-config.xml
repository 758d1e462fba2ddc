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
  </resources>
</configuration>
