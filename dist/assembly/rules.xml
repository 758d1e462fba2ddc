<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>rules</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>tsmlcheck-rules</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>dist/bundle.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
