<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>skyline-embedding-example</artifactId>
  <version>1</version>
  <description>Uses the installed Skyline artifacts. `mvn verify` builds and runs it.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <!-- begin dependency -->
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-core</artifactId>
      <version>0.1.0</version>
    </dependency>
    <!-- end dependency -->
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-offheap</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>io.skyline</groupId>
      <artifactId>skyline-io</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
        </configuration>
        <executions>
          <execution>
            <id>core-with-no-flags</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-classpath %classpath example.Main</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>offheap</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>
                --add-opens=java.base/java.lang.reflect=ALL-UNNAMED
                --add-opens=java.base/jdk.internal.misc=ALL-UNNAMED
                --add-exports=java.base/sun.nio.ch=ALL-UNNAMED
                --add-exports=java.base/jdk.internal.ref=ALL-UNNAMED
                -Dslf4j.internal.verbosity=ERROR
                -classpath %classpath example.NativeBuffers
              </commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
