<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.invloc</groupId>
    <artifactId>invloc-parent</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>invloc-format-gis</artifactId>
  <description>Reads shapefiles and GeoPackages.</description>

  <properties>
    <module.name>org.invloc.internal.gis</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.invloc</groupId>
      <artifactId>invloc-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
  </dependencies>
</project>
