<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.powerdom</groupId>
    <artifactId>powerdom</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.powerdom.benchmarks</artifactId>
  <description>Measures time and memory, always as a ratio within one run.</description>

  <dependencies>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.generators</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.coloringdp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.powerdom</groupId>
      <artifactId>org.powerdom.solvers.strongregions</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath</outputFile>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
