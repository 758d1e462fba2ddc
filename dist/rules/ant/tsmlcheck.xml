<?xml version="1.0" encoding="UTF-8"?>
<!-- Import this file for the macro tsmlcheck. See docs/ant.md. -->
<project name="tsmlcheck" xmlns:if="ant:if">
  <dirname property="tsmlcheck.ant" file="${ant.file.tsmlcheck}"/>
  <dirname property="tsmlcheck.home" file="${tsmlcheck.ant}"/>

  <path id="tsmlcheck.classpath">
    <fileset dir="${tsmlcheck.home}/lib" includes="**/*.jar" erroronmissingdir="false"/>
  </path>

  <macrodef name="tsmlcheck" backtrace="false" description="Checks documents, and writes an SVRL report for each.">
    <attribute name="destdir" description="The folder for the reports."/>
    <attribute name="phase" default="all" description="all, xml-rules, requirements or strict."/>
    <attribute name="failon" default="error" description="error, warning or never."/>
    <element name="documents" implicit="true" description="File sets."/>
    <sequential>
      <local name="tsmlcheck.count"/>
      <local name="tsmlcheck.destdir"/>
      <local name="tsmlcheck.failure"/>
      <local name="tsmlcheck.functions"/>
      <local name="tsmlcheck.log"/>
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
      </xslt>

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
