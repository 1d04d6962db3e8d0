<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.anxstudio</groupId>
    <artifactId>anx-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>anx-shared</artifactId>
  <description>Time, annotations and containers in plain Java, for the JVM and the browser.</description>

  <build>
    <plugins>
      <!-- The check of a release's records, which the server's tests use too. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Maven resolves the jar even when it compiles no tests. -->
              <skip>false</skip>
              <forceCreation>true</forceCreation>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The Javadoc of the packages that are the library's interface. -->
    <profile>
      <id>javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <javadocExecutable>${java.home}/bin/javadoc</javadocExecutable>
              <sourceFileIncludes>
                <include>dev/anxstudio/annodex/*.java</include>
                <include>dev/anxstudio/annotations/*.java</include>
                <include>dev/anxstudio/cmml/*.java</include>
                <include>dev/anxstudio/document/*.java</include>
                <include>dev/anxstudio/io/*.java</include>
                <include>dev/anxstudio/io/file/*.java</include>
                <include>dev/anxstudio/media/*.java</include>
                <include>dev/anxstudio/time/*.java</include>
              </sourceFileIncludes>
              <doclint>all,-missing</doclint>
              <detectOfflineLinks>false</detectOfflineLinks>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
