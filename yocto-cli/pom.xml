<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yoctocfa</groupId>
    <artifactId>yocto-cfa</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>yocto-cli</artifactId>
  <description>Commands and report formats</description>

  <dependencies>
    <dependency>
      <groupId>org.yoctocfa</groupId>
      <artifactId>yocto-abstract</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
