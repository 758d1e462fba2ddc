<?xml version="1.0" encoding="UTF-8"?>
<project name="oxygen" default="add-on">
  <property name="root" location="../../.."/>

  <target name="add-on">
    <ant dir="../schemas"/>
    <makeurl property="bundled" file="${generated}/io/github/tsmlcheck/schemas/catalog.xml"/>
    <copy file="addon.xml" tofile="${project.build.directory}/tsmlcheck-oxygen-addon.xml" encoding="UTF-8" overwrite="true">
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <xslt in="${root}/dist/oxygen/tsmlcheck.exf" style="root-schema.xsl"
        out="${project.build.directory}/oxygen/tsmlcheck.xsd" force="true">
      <factory name="net.sf.saxon.TransformerFactoryImpl"/>
      <param name="catalog" expression="${bundled}"/>
    </xslt>
  </target>
</project>
