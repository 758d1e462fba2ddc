<?xml version="1.0" encoding="UTF-8"?>
<extensions xmlns="http://www.oxygenxml.com/ns/extension">
  <extension id="io.github.tsmlcheck">
    <location href="tsmlcheck-@version@-oxygen.zip"/>
    <version>@version@</version>
    <oxy_version>26.0+</oxy_version>
    <type>framework</type>
    <author>tsmlcheck</author>
    <name>tsmlcheck: TimeseriesML and WaterML 2.0</name>
    <description>Validates OGC TimeseriesML and WaterML 2.0 with XML Schema and Schematron, checks their UCUM units, and offers Quick Fixes.</description>
    <license>See the file NOTICE in the add-on.</license>
  </extension>
</extensions>
