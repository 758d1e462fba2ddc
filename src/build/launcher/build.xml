<?xml version="1.0" encoding="UTF-8"?>
<project name="launcher" default="unsigned-saxon">
  <!-- For the bin archive. Java verifies a signed jar at every start, and leaves it out of class-data sharing. -->
  <target name="unsigned-saxon">
    <zip destfile="${project.build.directory}/unsigned/Saxon-HE-${saxon.version}.jar">
      <zipfileset src="${net.sf.saxon:Saxon-HE:jar}" excludes="META-INF/MANIFEST.MF,META-INF/*.SF,META-INF/*.RSA"/>
    </zip>
  </target>
</project>
