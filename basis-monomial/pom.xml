<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bezoutian</groupId>
    <artifactId>bezoutian-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>bezoutian-basis-monomial</artifactId>
  <name>Bezoutian basis monomial</name>
  <description>The monomial basis and its Bézout recurrence</description>
  <dependencies>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
    </dependency>
  </dependencies>
</project>
