<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.invloc</groupId>
    <artifactId>invloc-parent</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>invloc-example-plugin</artifactId>
  <description>A plug-in with a distance and an objective. It is not on the default class path.</description>

  <properties>
    <module.name>org.invloc.examples.plugin</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.invloc</groupId>
      <artifactId>invloc-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.invloc</groupId>
      <artifactId>invloc-tck</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
  </build>
</project>
