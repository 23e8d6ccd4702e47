<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yoctocfa</groupId>
    <artifactId>yocto-cfa</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>yocto-bench</artifactId>
  <description>Benchmarks, and comparison with peers</description>

  <properties>
    <module.name>org.yoctocfa.bench</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.yoctocfa</groupId>
      <artifactId>yocto-abstract</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
