<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.skyline</groupId>
    <artifactId>skyline-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>skyline-checks</artifactId>
  <description>Tests that look at all modules at once. It has no main code.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <!-- These bring in the other modules, so that all are built before the checks run. -->
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-spark</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-bench</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- The job's class cannot be loaded without it. No session is started. -->
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <released.commit>${released.commit}</released.commit>
            <!-- The release is built by the same Maven, from the same libraries, as this build. -->
            <maven.home>${maven.home}</maven.home>
            <maven.repository>${settings.localRepository}</maven.repository>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
