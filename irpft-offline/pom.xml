<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.irpft</groupId>
    <artifactId>irpft-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>irpft-offline</artifactId>
  <description>A point-based solver with certified bounds, built on public types alone.</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <additionalOptions>--add-modules=jdk.incubator.vector</additionalOptions>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- javac's release option hides the internals that the incubating Vector API extends. -->
          <release combine.self="override"/>
          <source>17</source>
          <target>17</target>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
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
              <includes>
                <include>**/KernelTest.java</include>
                <include>**/SoundnessTest.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
