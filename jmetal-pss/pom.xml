<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.paretosampling</groupId>
    <artifactId>pss-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>jmetal-pss</artifactId>
  <description>PSS, APSS and hybrids for jMetal</description>

  <properties>
    <module.name>org.paretosampling.jmetal</module.name>
    <!-- jMetal's jars have split packages, so this is no module. -->
    <legacyMode>true</legacyMode>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.paretosampling</groupId>
      <artifactId>pss-problems</artifactId>
    </dependency>
    <!-- The exclusions keep out GPL code (Weka, Smile) and what only plots and exotic algorithms need. -->
    <dependency>
      <groupId>org.uma.jmetal</groupId>
      <artifactId>jmetal-core</artifactId>
      <version>${jmetal.version}</version>
      <exclusions>
        <exclusion><groupId>nz.ac.waikato.cms.weka</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.apache.maven.reporting</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.hamcrest</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.knowm.xchart</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.github.mbuzdalov</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.uma.jmetal</groupId>
      <artifactId>jmetal-algorithm</artifactId>
      <version>${jmetal.version}</version>
      <exclusions>
        <exclusion><groupId>org.uma.jmetal</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.apache.maven.reporting</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.fuzzylite</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.github.chwagnlucid</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.uma.jmetal</groupId>
      <artifactId>jmetal-component</artifactId>
      <version>${jmetal.version}</version>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.uma.jmetal</groupId>
      <artifactId>jmetal-problem</artifactId>
      <version>${jmetal.version}</version>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.uma.jmetal</groupId>
      <artifactId>jmetal-lab</artifactId>
      <version>${jmetal.version}</version>
      <exclusions>
        <exclusion><groupId>org.uma.jmetal</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.apache.maven.reporting</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.github.haifengl</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.knowm.xchart</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <!-- Named here so that these versions win over jMetal's when MOEA Framework shares the class path. -->
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
  </dependencies>
</project>
