<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>sojourn-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sojourn-report</artifactId>
  <name>Sojourn report</name>
  <description>HTML and charts of a result.</description>

  <dependencies>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>sojourn-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>sojourn-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
