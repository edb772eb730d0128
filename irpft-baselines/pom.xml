<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.irpft</groupId>
    <artifactId>irpft-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>irpft-baselines</artifactId>
  <description>Baseline planners, built only on the public API.</description>

  <dependencies>
    <dependency>
      <groupId>org.irpft</groupId>
      <artifactId>irpft-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.irpft</groupId>
      <artifactId>irpft-core</artifactId>
    </dependency>
  </dependencies>
</project>
