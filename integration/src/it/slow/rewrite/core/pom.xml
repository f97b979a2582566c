<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>shop</artifactId>
    <version>1</version>
  </parent>
  <artifactId>core</artifactId>

  <properties>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
  </properties>
</project>
