<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yoctocfa</groupId>
    <artifactId>yocto-cfa</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>yocto-abstract</artifactId>
  <description>Lattices, policies, engines, results and the soundness kit</description>

  <properties>
    <module.name>org.yoctocfa.analysis</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.yoctocfa</groupId>
      <artifactId>yocto-concrete</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- For kit.Programs alone, so those who only analyze do not get it. -->
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.graalvm.js</groupId>
      <artifactId>js-language</artifactId>
      <version>25.5.5.0.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
