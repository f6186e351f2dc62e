<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>powerdom</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.powerdom.testing.paper</artifactId>
  <description>The paper's lemmas, theorems and propositions, as seeded tests.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solving</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.testing.fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.greedy</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.proximity</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.cleanup</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.partition</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.generators</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
