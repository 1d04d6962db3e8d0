<?xml version="1.0" encoding="UTF-8"?>
<!-- Finishes target/classes/site/player from TeaVM's output, the widget's markup and styles, and ogv.js. -->
<project name="player-folder" default="sizes">
  <import file="npm-package.xml"/>
  <import file="speech-folder.xml"/>
  <property name="parts" location="src/main/player"/>
  <property name="compiled" location="target/teavm"/>
  <property name="folder" location="target/classes/site/player"/>

  <!-- Puts a compiled program in a scope of its own, so that it leaves no global name in the embedder's page. Where a
       server renders that page there is no document, and it does nothing. -->
  <macrodef name="wrap">
    <attribute name="script"/>
    <attribute name="arguments"/>
    <sequential>
      <concat destfile="${folder}/@{script}" encoding="UTF-8" outputencoding="UTF-8">
        <header>(() => {&#10;if (!globalThis.document) return;&#10;</header>
        <fileset dir="${compiled}" includes="@{script}" erroronmissingdir="false"/>
        <footer>&#10;main([@{arguments}]);&#10;})();&#10;</footer>
      </concat>
    </sequential>
  </macrodef>

  <!-- A worker has its global scope to itself, and outside TeaVM's own function V8 parses a script in half the time. -->
  <macrodef name="unwrap">
    <attribute name="script"/>
    <sequential>
      <concat destfile="${folder}/@{script}" encoding="UTF-8" outputencoding="UTF-8">
        <fileset dir="${compiled}" includes="@{script}" erroronmissingdir="false"/>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="var main;\s*\(function\(\)\s*\{(.*)\}\)\(\);\s*$" replace="var main;\1" flags="s"/>
          </tokenfilter>
        </filterchain>
        <footer filtering="false">&#10;main([]);&#10;</footer>
      </concat>
    </sequential>
  </macrodef>

  <!-- Joins files into one line, without comments and indentation, fit for a JavaScript template literal. -->
  <macrodef name="inline">
    <attribute name="property"/>
    <attribute name="files"/>
    <sequential>
      <loadresource property="@{property}" encoding="UTF-8">
        <concat encoding="UTF-8" outputencoding="UTF-8">
          <filelist dir="${parts}" files="@{files}"/>
        </concat>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="/\*.*?\*/|&lt;!--.*?--&gt;" replace="" flags="gs"/>
            <replaceregex pattern="\s*\n\s*" replace=" " flags="g"/>
            <replaceregex pattern=" ?([{};]) " replace="\1" flags="g"/>
          </tokenfilter>
        </filterchain>
      </loadresource>
    </sequential>
  </macrodef>

  <!-- As a script, unlike as JSON, it loads from any origin. The byte order mark outweighs the page's encoding. -->
  <macrodef name="words">
    <attribute name="language"/>
    <sequential>
      <concat destfile="${folder}/words/@{language}.js" encoding="UTF-8" outputencoding="UTF-8">
        <header>&#xFEFF;document.currentScript.provide(</header>
        <filelist dir="${parts}" files="words/@{language}.json"/>
        <footer>);&#10;</footer>
      </concat>
    </sequential>
  </macrodef>

  <macrodef name="minify">
    <attribute name="script"/>
    <sequential>
      <local name="compiled.script"/>
      <available property="compiled.script" file="${folder}/@{script}"/>
      <exec xmlns:if="ant:if" if:set="compiled.script" executable="node" failonerror="true">
        <arg file="minify.js"/>
        <arg file="target/terser/bundle.min.js"/>
        <arg file="target/terser/@{script}.json"/>
        <arg file="${folder}/@{script}"/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="size">
    <attribute name="file"/>
    <attribute name="when"/>
    <sequential>
      <local name="bytes"/>
      <gzip src="${folder}/@{file}" destfile="${compiled}/size.gz"/>
      <length file="${compiled}/size.gz" property="bytes"/>
      <delete file="${compiled}/size.gz" quiet="true"/>
      <echo level="info" message="player/@{file}: ${bytes} bytes gzipped, loaded @{when}"/>
    </sequential>
  </macrodef>

  <target name="scripts">
    <mkdir dir="${compiled}"/>
    <inline property="markup" files="player.html"/>
    <inline property="styles" files="frame.css controls.css panel.css"/>
    <inline property="content" files="content.css"/>
    <inline property="presentation" files="presentation.css"/>
    <inline property="extras" files="extras.css"/>
    <wrap script="anx-player.js" arguments="document.currentScript?.src ?? '', `${markup}`, `${styles}`, `${content}`"/>
    <wrap script="anx-smil.js" arguments="document.currentScript.src, `${presentation}`"/>
    <wrap script="anx-extras.js" arguments="document.currentScript.src, `${extras}`"/>
    <wrap script="anx-live.js" arguments="document.currentScript.src"/>
    <words language="de"/>
    <words language="es"/>
    <words language="fr"/>
    <unwrap script="anx-worker.js"/>
    <unwrap script="anx-notes.js"/>
    <unwrap script="anx-subtitles.js"/>
    <unwrap script="anx-containers.js"/>
    <unwrap script="anx-formats.js"/>
    <unwrap script="anx-live-worker.js"/>
    <condition property="has.scripts">
      <resourcecount count="10">
        <fileset dir="${folder}" includes="anx-*.js" erroronmissingdir="false"/>
      </resourcecount>
    </condition>
  </target>

  <!-- Scripts that were compiled to be read are left as they are. -->
  <target name="check-minified" depends="scripts">
    <condition property="is.minified">
      <resourcecount count="3">
        <fileset dir="${compiled}" includes="anx-player.js anx-worker.js anx-notes.js">
          <contains text='"use strict";var main;'/>
        </fileset>
      </resourcecount>
    </condition>
  </target>

  <target name="check-terser" depends="check-minified" if="is.minified">
    <npm-package package="terser@5.51.4" archive="terser-5.51.4.tgz" property="terser.archive"
                 sha256="b897695d2a82b656e0800761da835806e841a66b3c6a4d2aabc37cba2f2fc0dc"/>
    <echo xmlns:unless="ant:unless" unless:set="terser.archive"
          level="warning">npm is missing or could not fetch terser: the player's scripts are a tenth larger.</echo>
  </target>

  <!-- Only the scripts that every .anx needs: each takes some seconds. -->
  <target name="minify" depends="check-terser" if="terser.archive">
    <untar src="${terser.archive}" compression="gzip" dest="target/terser" overwrite="false">
      <patternset includes="**/dist/bundle.min.js"/>
      <flattenmapper/>
    </untar>
    <parallel>
      <minify script="anx-player.js"/>
      <minify script="anx-worker.js"/>
      <minify script="anx-notes.js"/>
      <minify script="anx-extras.js"/>
    </parallel>
  </target>

  <target name="check-ogv" depends="scripts">
    <npm-package package="ogv@1.9.0" archive="ogv-1.9.0.tgz" property="ogv.archive"
                 sha256="f2cc2d3830a74743944af2cbf0aba6a7c2316fb1824a0306c66c656afde00c97"/>
  </target>

  <target name="ogv" depends="check-ogv" if="ogv.archive">
    <untar src="${ogv.archive}" compression="gzip" dest="${folder}/ogv" overwrite="false">
      <patternset includes="**/dist/ogv-decoder-video-theora-wasm.* **/dist/COPYING **/dist/COPYING-ogg.txt **/dist/COPYING-theora.txt"/>
      <flattenmapper/>
    </untar>
    <!-- Our server, like some static hosts, serves no file without an extension. -->
    <move file="${folder}/ogv/COPYING" tofile="${folder}/ogv/COPYING.txt"/>
    <size file="ogv/ogv-decoder-video-theora-wasm.js" when="for Theora"/>
    <size file="ogv/ogv-decoder-video-theora-wasm.wasm" when="for Theora"/>
  </target>

  <target name="no-ogv" depends="check-ogv" unless="ogv.archive">
    <echo level="warning">npm is missing or could not fetch ogv.js: this build plays everything but Theora video.</echo>
  </target>

  <!-- The one list of the player's files: as text for the service worker and for saved websites, and as a module. -->
  <target name="lists" depends="scripts, ogv">
    <pathconvert property="listed" pathsep="&#10;" dirsep="/">
      <sort>
        <fileset dir="${folder}" includes="anx-*.js words/* ogv/* NOTICES.txt"/>
      </sort>
      <regexpmapper from="^.*/site/player/(.*)$" to="\1" handledirsep="true"/>
    </pathconvert>
    <echo file="${folder}/files.txt" message="${listed}&#10;"/>
    <!-- A bundler takes along a file that is named in just this way. Vite would turn a small one into a data: URL. -->
    <concat destfile="${folder}/files.mjs">
      <header filtering="false">globalThis[Symbol.for("anx-player.files")] = {&#10;</header>
      <filelist dir="${folder}" files="files.txt"/>
      <filterchain>
        <linecontainsregexp regexp="\.(js|wasm)\s*$"/>
        <linecontains negate="true">
          <contains value="anx-player.js"/>
        </linecontains>
        <replaceregex pattern="^(.*/)?(.+)$" replace='  "\2": new URL("./\0?no-inline", import.meta.url).href,'/>
      </filterchain>
      <footer filtering="false">};&#10;</footer>
    </concat>
  </target>

  <target name="sizes" depends="minify, ogv, no-ogv, lists, speech" if="has.scripts">
    <size file="anx-player.js" when="first"/>
    <size file="anx-worker.js" when="for .anx and Ogg"/>
    <size file="anx-notes.js" when="for their annotations, and CMML"/>
    <size file="anx-extras.js" when="once the player is used"/>
    <size file="anx-subtitles.js" when="for WebVTT and SRT"/>
    <size file="anx-containers.js" when="for other containers"/>
    <size file="anx-formats.js" when="for other annotations"/>
    <size file="anx-smil.js" when="for SMIL"/>
    <size file="anx-live.js" when="for live streams"/>
    <size file="anx-live-worker.js" when="for live streams"/>
  </target>
</project>
