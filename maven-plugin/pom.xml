<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.regexc</groupId>
    <artifactId>regexc-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>regexc-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>regexc Maven plugin</name>
  <description>Runs the recipes of regexc-rewrite on a Maven project</description>

  <properties>
    <plugin-tools.version>3.16.0</plugin-tools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openrewrite.maven</groupId>
      <artifactId>rewrite-maven-plugin</artifactId>
      <version>6.46.1</version>
    </dependency>
    <dependency>
      <groupId>dev.regexc</groupId>
      <artifactId>regexc-rewrite</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.9.16</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration>
          <goalPrefix>regexc</goalPrefix>
          <requiredMavenVersion>3.8.1</requiredMavenVersion>
          <!-- OpenRewrite needs its own copy of these, which Maven 3 does not provide. -->
          <expectedProvidedScopeExclusions>
            <exclusion>org.apache.maven:maven-xml</exclusion>
            <exclusion>org.apache.maven:maven-api-xml</exclusion>
            <exclusion>org.apache.maven:maven-api-annotations</exclusion>
          </expectedProvidedScopeExclusions>
          <!-- Only this dependency has parameters to inherit. -->
          <mojoDependencies>org.openrewrite.maven:rewrite-maven-plugin</mojoDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
