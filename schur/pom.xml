<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qteig</groupId>
    <artifactId>qteig-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>qteig-schur</artifactId>
  <description>The basis from an ordered Schur form, for blocks too</description>

  <dependencies>
    <dependency>
      <groupId>org.qteig</groupId>
      <artifactId>qteig-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.qteig</groupId>
      <artifactId>qteig-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.qteig</groupId>
      <artifactId>qteig-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
