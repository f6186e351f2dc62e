<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.powerdom.shell</artifactId>
  <description>The commands, and the sessions that run them.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solving</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.generators</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.testing.fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
