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
    <scripts.site>${project.build.outputDirectory}/site</scripts.site>
    <scripts.bare>${project.build.directory}/teavm</scripts.bare>
    <script.studio/>
    <script.worker/>
    <script.player/>
    <script.engine/>
    <script.notes/>
    <script.subtitles/>
    <script.containers/>
    <script.formats/>
    <script.smil/>
    <script.extras/>
    <script.live/>
    <script.streams/>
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
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-tooling</artifactId>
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
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>scripts</id>
            <!-- After the test phase, so that "mvn test" compiles no script. -->
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="dev.anxstudio.web.ScriptCompiler" classpathref="maven.compile.classpath" fork="true"
                      failonerror="true">
                  <!-- The run is too short for the optimising compiler to earn back its time. -->
                  <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseParallelGC -Xms512m"/>
                  <sysproperty key="teavm.minifying" value="${teavm.minifying}"/>
                  <arg value="${scripts.bare}"/>
                  <arg value="${script.studio}"/>
                  <arg value="${script.player}"/>
                  <arg value="${script.worker}"/>
                  <arg value="${script.formats}"/>
                  <arg value="${script.containers}"/>
                  <arg value="${script.smil}"/>
                  <arg value="${script.engine}"/>
                  <arg value="${script.notes}"/>
                  <arg value="${script.subtitles}"/>
                  <arg value="${script.extras}"/>
                  <arg value="${script.streams}"/>
                  <arg value="${script.live}"/>
                </java>
                <ant antfile="${project.basedir}/player-folder.xml" dir="${project.basedir}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <includes>
            <include>site/**</include>
          </includes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <!-- One profile for each script, so that -P-studio,-worker leaves those two as they are. -->
  <profiles>
    <profile>
      <id>studio</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.studio>dev.anxstudio.client.studio.StudioMain,UMD,small,${scripts.site}/studio.js</script.studio>
      </properties>
    </profile>
    <profile>
      <id>worker</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.worker>dev.anxstudio.client.worker.studio.WorkerMain,UMD,strict,${scripts.site}/worker.js</script.worker>
      </properties>
    </profile>
    <profile>
      <id>player</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.player>dev.anxstudio.client.widget.WidgetMain,NONE,small,${scripts.bare}/anx-player.js</script.player>
      </properties>
    </profile>
    <profile>
      <id>engine</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.engine>dev.anxstudio.client.worker.playback.PlaybackWorkerMain,NONE,small,${scripts.bare}/anx-worker.js</script.engine>
      </properties>
    </profile>
    <profile>
      <id>notes</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.notes>dev.anxstudio.client.worker.playback.AnnotationsWorkerMain,NONE,small,${scripts.bare}/anx-notes.js</script.notes>
      </properties>
    </profile>
    <profile>
      <id>containers</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.containers>dev.anxstudio.client.worker.playback.ContainersWorkerMain,NONE,small,${scripts.bare}/anx-containers.js</script.containers>
      </properties>
    </profile>
    <profile>
      <id>subtitles</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.subtitles>dev.anxstudio.client.worker.playback.SubtitlesWorkerMain,NONE,small,${scripts.bare}/anx-subtitles.js</script.subtitles>
      </properties>
    </profile>
    <profile>
      <id>formats</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.formats>dev.anxstudio.client.worker.playback.FormatsWorkerMain,NONE,small,${scripts.bare}/anx-formats.js</script.formats>
      </properties>
    </profile>
    <profile>
      <id>smil</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.smil>dev.anxstudio.client.playback.smil.SmilMain,NONE,strict,${scripts.bare}/anx-smil.js</script.smil>
      </properties>
    </profile>
    <profile>
      <id>extras</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.extras>dev.anxstudio.client.widget.extras.ExtrasMain,NONE,small,${scripts.bare}/anx-extras.js</script.extras>
      </properties>
    </profile>
    <profile>
      <id>live</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.live>dev.anxstudio.client.playback.LiveMain,NONE,small,${scripts.bare}/anx-live.js</script.live>
      </properties>
    </profile>
    <profile>
      <id>streams</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <script.streams>dev.anxstudio.client.worker.playback.LiveWorkerMain,NONE,small,${scripts.bare}/anx-live-worker.js</script.streams>
      </properties>
    </profile>
  </profiles>
</project>
