<?xml version="1.0" encoding="UTF-8"?>
<!-- Import this file for the macro tsmlcheck and the task validate. See docs/ant.md. -->
<project name="tsmlcheck" xmlns:if="ant:if">
  <dirname property="tsmlcheck.ant" file="${ant.file.tsmlcheck}"/>
  <dirname property="tsmlcheck.home" file="${tsmlcheck.ant}"/>

  <path id="tsmlcheck.classpath">
    <fileset dir="${tsmlcheck.home}/lib" includes="**/*.jar" erroronmissingdir="false"/>
  </path>

  <!-- The macro runs without the jar too, and then there is no task. -->
  <taskdef uri="antlib:io.github.tsmlcheck.ant" resource="io/github/tsmlcheck/ant/antlib.xml" onerror="ignore">
    <classpath>
      <path refid="tsmlcheck.classpath"/>
      <fileset dir="${tsmlcheck.ant}/lib" includes="*.jar" erroronmissingdir="false"/>
    </classpath>
  </taskdef>

  <macrodef name="tsmlcheck" backtrace="false" description="Checks documents, and writes an SVRL report for each.">
    <attribute name="destdir" description="The folder for the reports."/>
    <attribute name="phase" default="all" description="all, xml-rules, requirements or strict."/>
    <attribute name="failon" default="error" description="error, warning or never."/>
    <attribute name="max-per-rule" default="0" description="The most findings of an id in a report; 0 for all."/>
    <attribute name="ignore" default="" description="Rules and ids to leave out, with commas between them."/>
    <element name="documents" implicit="true" description="File sets."/>
    <sequential>
      <local name="tsmlcheck.count"/>
      <local name="tsmlcheck.destdir"/>
      <local name="tsmlcheck.failure"/>
      <local name="tsmlcheck.functions"/>
      <local name="tsmlcheck.log"/>
      <local name="tsmlcheck.misspelt"/>
      <local name="tsmlcheck.names"/>
      <local name="tsmlcheck.paths"/>

      <tsmlcheck-require message="tsmlcheck needs Saxon: copy its jars to ${tsmlcheck.home}/lib, or name them with ant -lib.">
        <available resource="net/sf/saxon/Transform.class" classpathref="tsmlcheck.classpath"/>
      </tsmlcheck-require>
      <tsmlcheck-require message="There is no phase &quot;@{phase}&quot;; use all, xml-rules, requirements or strict.">
        <matches string="@{phase}" pattern="^(all|xml-rules|requirements|strict)$"/>
      </tsmlcheck-require>
      <tsmlcheck-require message="failon cannot be &quot;@{failon}&quot;; use error, warning or never.">
        <matches string="@{failon}" pattern="^(error|warning|never)$"/>
      </tsmlcheck-require>
      <tsmlcheck-require message="max-per-rule takes a whole number from 0, not &quot;@{max-per-rule}&quot;.">
        <matches string="@{max-per-rule}" pattern="^[0-9]+$"/>
      </tsmlcheck-require>
      <resourcecount property="tsmlcheck.count">
        <resources><documents/></resources>
      </resourcecount>
      <tsmlcheck-require message="tsmlcheck was given no documents; check the file set.">
        <not><equals arg1="${tsmlcheck.count}" arg2="0"/></not>
      </tsmlcheck-require>
      <pathconvert property="tsmlcheck.names" pathsep="&#10;" dirsep="/" preserveduplicates="true">
        <mappedresources><resources><documents/></resources><identitymapper/></mappedresources>
      </pathconvert>
      <tsmlcheck-require message="Two documents have the same name in their file sets, and would share a report.">
        <resourcecount count="${tsmlcheck.count}">
          <union><tokens><propertyresource name="tsmlcheck.names"/><linetokenizer/></tokens></union>
        </resourcecount>
      </tsmlcheck-require>

      <available property="tsmlcheck.functions" resource="io/github/tsmlcheck/saxon/FunctionInitializer.class"
          classpathref="tsmlcheck.classpath"/>
      <pathconvert property="tsmlcheck.paths" pathsep="&#10;" dirsep="/" preserveduplicates="true">
        <documents/>
      </pathconvert>
      <pathconvert property="tsmlcheck.destdir" dirsep="/">
        <file file="@{destdir}"/>
      </pathconvert>
      <tempfile property="tsmlcheck.log" destdir="@{destdir}" prefix=".tsmlcheck" deleteonexit="true"/>
      <xslt in="${ant.file.tsmlcheck}" style="${tsmlcheck.home}/xslt/hosts/ant.xsl" out="${tsmlcheck.log}"
          classpathref="tsmlcheck.classpath">
        <factory name="net.sf.saxon.TransformerFactoryImpl">
          <attribute if:set="tsmlcheck.functions" name="http://saxon.sf.net/feature/configuration-file"
              value="${tsmlcheck.home}/saxon-config.xml"/>
        </factory>
        <param name="paths" expression="${tsmlcheck.paths}"/>
        <param name="names" expression="${tsmlcheck.names}"/>
        <param name="destdir" expression="${tsmlcheck.destdir}"/>
        <param name="phase" expression="@{phase}"/>
        <param name="fail-on" expression="@{failon}"/>
        <param name="max-per-rule" expression="@{max-per-rule}"/>
        <param name="ignore" expression="@{ignore}"/>
      </xslt>

      <loadfile property="tsmlcheck.misspelt" srcfile="${tsmlcheck.log}" encoding="UTF-8" quiet="true">
        <filterchain>
          <linecontainsregexp><regexp pattern="^ignore names \S+, which is no rule or id$"/></linecontainsregexp>
          <striplinebreaks/>
        </filterchain>
      </loadfile>
      <fail if="tsmlcheck.misspelt" message="${tsmlcheck.misspelt}."/>
      <concat taskname="tsmlcheck" encoding="UTF-8">
        <file file="${tsmlcheck.log}"/>
      </concat>
      <loadfile property="tsmlcheck.failure" srcfile="${tsmlcheck.log}" encoding="UTF-8" quiet="true">
        <filterchain>
          <linecontainsregexp><regexp pattern="^\d+ of \d+ documents did not pass$"/></linecontainsregexp>
          <striplinebreaks/>
        </filterchain>
      </loadfile>
      <fail if="tsmlcheck.failure" message="${tsmlcheck.failure}; the reports are in @{destdir}."/>
    </sequential>
  </macrodef>

  <macrodef name="tsmlcheck-require" backtrace="false" description="Internal.">
    <attribute name="message"/>
    <element name="requirement" implicit="true"/>
    <sequential>
      <fail message="@{message}">
        <condition><not><requirement/></not></condition>
      </fail>
    </sequential>
  </macrodef>
</project>
