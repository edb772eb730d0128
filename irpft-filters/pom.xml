<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.irpft</groupId>
    <artifactId>irpft-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>irpft-filters</artifactId>
  <description>Exact, Kalman and Rao-Blackwellised filters, built on public types alone.</description>

  <dependencies>
    <dependency>
      <groupId>org.irpft</groupId>
      <artifactId>irpft-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.irpft</groupId>
      <artifactId>irpft-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-filtering</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
      <version>0.46.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
