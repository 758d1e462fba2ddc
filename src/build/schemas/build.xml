<?xml version="1.0" encoding="UTF-8"?>
<project name="schemas" default="collect">
  <property name="root" location="../../.."/>
  <property name="catalog" location="${generated}/io/github/tsmlcheck/schemas/catalog.xml"/>

  <uptodate property="schemas.current" targetfile="${catalog}">
    <srcfiles dir="${root}" includes="pom.xml schematron/namespaces.xml src/build/schemas/**"/>
  </uptodate>

  <target name="collect" unless="schemas.current">
    <makeurl property="ogc" file="${unpacked}/ogc/META-INF/xml"/>
    <makeurl property="ratings" file="${unpacked}/ratings/ogc"/>
    <makeurl property="w3c" file="${unpacked}/w3c/w3c"/>
    <xslt in="namespaces.xml" style="collect.xsl" out="${catalog}" force="true">
      <factory name="net.sf.saxon.TransformerFactoryImpl"/>
      <param name="ogc" expression="${ogc}"/>
      <param name="ratings" expression="${ratings}"/>
      <param name="w3c" expression="${w3c}"/>
    </xslt>
  </target>
</project>
