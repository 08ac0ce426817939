<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.skyline</groupId>
    <artifactId>skyline-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>skyline-cli</artifactId>
  <description>The skyline command.</description>

  <properties>
    <module.name>io.skyline.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-plot</artifactId>
    </dependency>
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-options</artifactId>
    </dependency>
  </dependencies>
</project>
