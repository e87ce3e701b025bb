<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.paretosampling</groupId>
    <artifactId>pss-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>pss-problems</artifactId>
  <description>The problems of the PSS paper as plain functions</description>

  <properties>
    <module.name>org.paretosampling.problems</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.paretosampling</groupId>
      <artifactId>pss-core</artifactId>
    </dependency>
  </dependencies>
</project>
