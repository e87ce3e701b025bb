<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.paretosampling</groupId>
    <artifactId>pss-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>pss-examples</artifactId>
  <description>Short programs to copy</description>

  <properties>
    <module.name>org.paretosampling.examples</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.paretosampling</groupId>
      <artifactId>moea-pss</artifactId>
    </dependency>
    <dependency>
      <groupId>org.paretosampling</groupId>
      <artifactId>jmetal-pss</artifactId>
    </dependency>
    <!-- No example uses these two. They make target/pss.jar the whole command, which ./pss starts. -->
    <dependency>
      <groupId>org.paretosampling</groupId>
      <artifactId>pss-cli</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.paretosampling</groupId>
      <artifactId>pss-benchmarks</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>pss</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.paretosampling.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
