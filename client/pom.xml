<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.anxstudio</groupId>
    <artifactId>anx-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>anx-client</artifactId>
  <description>The studio, the player and the media worker, compiled to JavaScript by TeaVM.</description>

  <dependencies>
    <dependency>
      <groupId>dev.anxstudio</groupId>
      <artifactId>anx-shared</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <version>${teavm.version}</version>
    </dependency>
    <!-- TeaVM's @JSBody carries one of these annotations, and javac warns when it cannot find it. -->
    <dependency>
      <groupId>org.jetbrains</groupId>
      <artifactId>annotations</artifactId>
      <version>17.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
