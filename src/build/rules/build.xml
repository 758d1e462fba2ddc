<?xml version="1.0" encoding="UTF-8"?>
<project name="rules" default="compile">
  <property name="root" location="../../.."/>
  <property name="rules" location="${generated}/io/github/tsmlcheck/rules"/>

  <uptodate property="rules.current" targetfile="${rules}/tsmlcheck.xsl">
    <srcfiles dir="${root}" includes="pom.xml schematron/** xslt/functions/** src/build/rules/**"/>
    <srcfiles dir="${root}/docs" includes="extending.md input.md xml-schema.md"/>
  </uptodate>

  <target name="compile" unless="rules.current">
    <makeurl property="transpiler" file="${unpacked}/schxslt2/content/transpile.xsl"/>
    <makeurl property="ucum-essence" file="${unpacked}/ucum/ucum-essence.xml"/>
    <makeurl property="reference" file="${project.build.directory}/generated-docs/rules.md" validate="false"/>
    <xslt in="${root}/schematron/tsmlcheck.sch" style="compile.xsl" out="${rules}/tsmlcheck.xsl" force="true">
      <factory name="net.sf.saxon.TransformerFactoryImpl"/>
      <param name="transpiler" expression="${transpiler}"/>
      <param name="ucum-essence" expression="${ucum-essence}"/>
      <param name="reference" expression="${reference}"/>
    </xslt>
  </target>
</project>
