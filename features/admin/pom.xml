<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <groupId>org.powerdom.features</groupId>
  <artifactId>admin</artifactId>
  <packaging>pom</packaging>
  <description>Gogo's commands for bundles: lb, stop, start, update and the like.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom.features</groupId>
      <artifactId>shell</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.command</artifactId>
    </dependency>
  </dependencies>
</project>
