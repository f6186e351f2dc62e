<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.powerdom.collections</artifactId>
  <description>Unboxed collections. Each bundle that uses them gets a private copy, so they are no API.</description>

  <properties>
    <own.packages>collections</own.packages>
  </properties>
</project>
