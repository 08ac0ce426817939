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

  <artifactId>skyline-core</artifactId>
  <description>The API and the engine. Needs no JVM flags.</description>

  <properties>
    <module.name>io.skyline</module.name>
    <test.jvm.flags>--add-modules jdk.incubator.vector</test.jvm.flags>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/VectorKernel.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <!-- Apart, because javac always warns of an incubating module, and warnings fail the rest. -->
            <id>vector-kernel</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/VectorKernel.java</include>
              </includes>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>vector-widths</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- A tile is as wide as eight vectors, and a processor would test only its own width. -->
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vectors-of-128-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/SearchesTest.java</include>
                  </includes>
                  <argLine>${test.jvm.flags} -Dskyline.test.vectorBits=128</argLine>
                  <reportNameSuffix>128</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vectors-of-256-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/SearchesTest.java</include>
                  </includes>
                  <argLine>${test.jvm.flags} -Dskyline.test.vectorBits=256</argLine>
                  <reportNameSuffix>256</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vectors-of-512-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/SearchesTest.java</include>
                  </includes>
                  <argLine>${test.jvm.flags} -Dskyline.test.vectorBits=512</argLine>
                  <reportNameSuffix>512</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
