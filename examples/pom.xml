<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.regexc</groupId>
    <artifactId>regexc-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>regexc-examples</artifactId>
  <name>regexc examples</name>
  <description>Small programs that use regexc</description>

  <properties>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.regexc</groupId>
      <artifactId>regexc-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.regexc</groupId>
      <artifactId>regexc-runtime</artifactId>
    </dependency>
    <!-- For the compile-testing suite. It also makes the reactor build the processor first. -->
    <dependency>
      <groupId>dev.regexc</groupId>
      <artifactId>regexc-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.regexc</groupId>
              <artifactId>regexc-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -q package -Pdemo [-Dlog=FILE] -->
    <profile>
      <id>demo</id>
      <properties>
        <log>${project.basedir}/sample-access.log</log>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>dev.regexc.examples.AccessLogReport</mainClass>
                  <arguments>
                    <argument>${log}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
