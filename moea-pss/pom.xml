<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.paretosampling</groupId>
    <artifactId>pss-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>moea-pss</artifactId>
  <description>PSS, APSS and hybrids for MOEA Framework</description>

  <properties>
    <module.name>org.paretosampling.moea</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.paretosampling</groupId>
      <artifactId>pss-problems</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moeaframework</groupId>
      <artifactId>moeaframework</artifactId>
      <version>5.0</version>
    </dependency>
  </dependencies>
</project>
