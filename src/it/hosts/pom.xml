<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches the hosts of the integration tests, each into a folder of its own below ${hosts}. It stands apart from the
     main build so that none of them reaches the class path of the other tests. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.tsmlcheck.it</groupId>
  <artifactId>hosts</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <!-- XML Calabash asks for later versions of these than Maven Central has. -->
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>com.nwalsh</groupId><artifactId>sinclude</artifactId><version>5.2.4</version></dependency>
      <dependency><groupId>org.nineml</groupId><artifactId>coffeefilter</artifactId><version>3.2.7</version></dependency>
      <dependency><groupId>org.nineml</groupId><artifactId>coffeegrinder</artifactId><version>3.2.7</version></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>com.xmlcalabash</groupId>
      <artifactId>xmlcalabash</artifactId>
      <version>3.1.0</version>
      <exclusions>
        <!-- Half of the download, for Markdown. -->
        <exclusion><groupId>com.vladsch.flexmark</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <directory>${hosts}</directory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>calabash</id>
            <phase>validate</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration><outputDirectory>${hosts}/calabash</outputDirectory></configuration>
          </execution>
          <execution>
            <id>ant</id>
            <phase>validate</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${hosts}/ant/lib</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>org.apache.ant</groupId><artifactId>ant</artifactId><version>1.10.18</version></artifactItem>
                <artifactItem><groupId>org.apache.ant</groupId><artifactId>ant-launcher</artifactId><version>1.10.18</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>saxon-12.3</id>
            <phase>validate</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${hosts}/saxon-12.3</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>net.sf.saxon</groupId><artifactId>Saxon-HE</artifactId><version>12.3</version></artifactItem>
                <artifactItem><groupId>org.xmlresolver</groupId><artifactId>xmlresolver</artifactId><version>5.2.0</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>saxon-12.10</id>
            <phase>validate</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${hosts}/saxon-12.10</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>net.sf.saxon</groupId><artifactId>Saxon-HE</artifactId><version>12.10</version></artifactItem>
                <artifactItem><groupId>org.xmlresolver</groupId><artifactId>xmlresolver</artifactId><version>5.3.3</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>saxon-13.1</id>
            <phase>validate</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${hosts}/saxon-13.1</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>net.sf.saxon</groupId><artifactId>Saxon-HE</artifactId><version>13.1</version></artifactItem>
                <artifactItem><groupId>org.xmlresolver</groupId><artifactId>xmlresolver</artifactId><version>6.1.0</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
