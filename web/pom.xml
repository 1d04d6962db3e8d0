<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.anxstudio</groupId>
    <artifactId>anx-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>anx-web</artifactId>
  <description>The static site: markup, styles and the compiled client.</description>

  <properties>
    <teavm.minifying>true</teavm.minifying>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.anxstudio</groupId>
      <artifactId>anx-client</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The finished site is target/classes/site: the files below plus TeaVM's output. -->
    <resources>
      <resource>
        <directory>src/main/site</directory>
        <targetPath>site</targetPath>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-maven-plugin</artifactId>
          <version>${teavm.version}</version>
          <configuration>
            <minifying>${teavm.minifying}</minifying>
            <optimizationLevel>ADVANCED</optimizationLevel>
            <!-- Parsers rely on the JVM's bounds and null checks. -->
            <strict>true</strict>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <!-- One profile for each script, so that -P-studio,-worker leaves those two as they are. -->
  <profiles>
    <profile>
      <id>studio</id>
      <activation>
        <file>
          <exists>${basedir}/../client/src/main/java/dev/anxstudio/client/studio/StudioMain.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.teavm</groupId>
            <artifactId>teavm-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>studio</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <mainClass>dev.anxstudio.client.studio.StudioMain</mainClass>
                  <targetDirectory>${project.build.outputDirectory}/site</targetDirectory>
                  <targetFileName>studio.js</targetFileName>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>worker</id>
      <activation>
        <file>
          <exists>${basedir}/../client/src/main/java/dev/anxstudio/client/worker/WorkerMain.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.teavm</groupId>
            <artifactId>teavm-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>worker</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <mainClass>dev.anxstudio.client.worker.WorkerMain</mainClass>
                  <targetDirectory>${project.build.outputDirectory}/site</targetDirectory>
                  <targetFileName>worker.js</targetFileName>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
