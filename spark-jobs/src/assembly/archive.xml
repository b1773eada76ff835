<?xml version="1.0" encoding="UTF-8"?>
<!-- The launcher with all that it needs but Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>data/**</include>
        <include>docs/**</include>
        <include>examples/pom.xml</include>
        <include>examples/src/**</include>
        <include>examples/study.yaml</include>
        <include>submit/**</include>
      </includes>
      <excludes>
        <exclude>submit/lightnet</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.basedir}/../submit/lightnet</source>
      <outputDirectory>submit</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${job.jar}</source>
      <outputDirectory>lib</outputDirectory>
      <destName>lightnet-job.jar</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>lib/spark</outputDirectory>
    </dependencySet>
  </dependencySets>
</assembly>
