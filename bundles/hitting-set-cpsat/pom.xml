<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.powerdom.hittingset.cpsat</artifactId>
  <description>Proves hitting sets optimal with CP-SAT.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.hittingset</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.ortools</artifactId>
    </dependency>
  </dependencies>
</project>
