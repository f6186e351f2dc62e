<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <groupId>org.powerdom.features</groupId>
  <artifactId>powsybl</artifactId>
  <packaging>pom</packaging>
  <description>CGMES and UCTE, through PowSyBl.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom.features</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.formats.powsybl</artifactId>
    </dependency>
  </dependencies>
</project>
