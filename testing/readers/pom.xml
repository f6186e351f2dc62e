<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>powerdom</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.powerdom.testing.readers</artifactId>
  <description>What the tests of every file reader share.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.testing.fixtures</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
