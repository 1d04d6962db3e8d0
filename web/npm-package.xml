<?xml version="1.0" encoding="UTF-8"?>
<project name="npm-package" xmlns:unless="ant:unless">
  <!-- Sets the property to the package's archive, if that can be had and has this checksum. -->
  <macrodef name="npm-package">
    <attribute name="package"/>
    <attribute name="archive"/>
    <attribute name="sha256"/>
    <attribute name="property"/>
    <sequential>
      <local name="had"/>
      <local name="program"/>
      <local name="output"/>
      <available property="had" file="target/@{archive}"/>
      <condition property="program" value="npm.cmd" else="npm">
        <os family="windows"/>
      </condition>
      <exec unless:set="had" executable="${program}" dir="target" failifexecutionfails="false" timeout="180000"
            outputproperty="output">
        <arg line="pack @{package} --prefer-offline --fetch-retries=0"/>
      </exec>
      <condition property="@{property}" value="target/@{archive}">
        <and>
          <available file="target/@{archive}"/>
          <checksum file="target/@{archive}" algorithm="SHA-256" property="@{sha256}"/>
        </and>
      </condition>
      <delete unless:set="@{property}" file="target/@{archive}" quiet="true"/>
    </sequential>
  </macrodef>
</project>
