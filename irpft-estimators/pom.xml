<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.irpft</groupId>
    <artifactId>irpft-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>irpft-estimators</artifactId>
  <description>The Boers and kernel-density entropy estimators.</description>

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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>portable-kernel</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>@{coverage.agent} -XX:+UseSerialGC</argLine>
              <reportNameSuffix>portable</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
