<?xml version="1.0" encoding="UTF-8"?>
<p:declare-step version="3.0" xmlns:p="http://www.w3.org/ns/xproc"
    xmlns:c="http://www.w3.org/ns/xproc-step"
    xmlns:tsmlcheck="urn:tsmlcheck:xproc">
  <p:documentation>Checks the XML files of a folder, and stores each one's report beside it as NAME.xml.svrl.</p:documentation>
  <p:import href="tsmlcheck.xpl"/>

  <p:option name="folder" required="true"/>
  <p:option name="phase" select="'all'"/>

  <p:directory-list path="{iri-to-uri(p:urify($folder))}" include-filter="\.xml$"/>
  <p:for-each>
    <p:with-input select="//c:file"/>
    <p:load href="{base-uri(/*)}"/>
  </p:for-each>

  <tsmlcheck:validate phase="{$phase}" fail-on="never"/>

  <p:for-each>
    <p:with-input pipe="report"/>
    <p:store href="{p:document-property(., 'base-uri')}"/>
  </p:for-each>
</p:declare-step>
