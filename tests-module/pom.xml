<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tailwise</groupId>
    <artifactId>tailwise-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>tailwise-inference</artifactId>
  <name>Tailwise inference</name>
  <description>Exact summaries, hypothesis tests and control charts.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tailwise</groupId>
      <artifactId>tailwise-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
