<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yoctocfa</groupId>
    <artifactId>yocto-cfa</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>yocto-concrete</artifactId>
  <description>The papers' interpreters, the JavaScript machine and its built-ins</description>

  <properties>
    <module.name>org.yoctocfa.concrete</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.yoctocfa</groupId>
      <artifactId>yocto-syntax</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
    </dependency>
  </dependencies>
</project>
