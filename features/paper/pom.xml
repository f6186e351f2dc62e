<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <groupId>org.powerdom.features</groupId>
  <artifactId>paper</artifactId>
  <packaging>pom</packaging>
  <description>The paper's solvers.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom.features</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.strongregions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.planar</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.greedy</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.proximity</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.cleanup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.partition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.coloringdp</artifactId>
    </dependency>
  </dependencies>
</project>
