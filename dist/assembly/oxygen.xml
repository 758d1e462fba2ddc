<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>oxygen</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>tsmlcheck</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>dist/oxygen</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
  <componentDescriptors>
    <componentDescriptor>dist/bundle.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
