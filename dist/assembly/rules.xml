<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>rules</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>tsmlcheck-rules</baseDirectory>
  <!-- For the Ant task's JSON report and its profile. They lie apart from lib/, which other hosts put on their class path. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>ant/lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>com.fasterxml.jackson.core:jackson-core</include>
        <include>org.tomlj:tomlj</include>
      </includes>
    </dependencySet>
  </dependencySets>
  <componentDescriptors>
    <componentDescriptor>dist/bundle.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
