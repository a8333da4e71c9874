<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bezoutian</groupId>
    <artifactId>bezoutian-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>bezoutian-test-fixtures</artifactId>
  <name>Bezoutian test fixtures</name>
  <description>Bases, awkward input and plain definitions for the tests of the other modules</description>
  <dependencies>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-basis-monomial</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-basis-newton</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-basis-orthogonal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-basis-bernstein</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-basis-lagrange</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bezoutian</groupId>
      <artifactId>bezoutian-basis-custom</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>
</project>
