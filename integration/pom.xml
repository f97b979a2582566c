<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.regexc</groupId>
    <artifactId>regexc-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>regexc-integration</artifactId>
  <name>regexc integration tests</name>
  <description>Runs users' compilers and build tools on the packaged jars</description>

  <properties>
    <spark.version>4.2.1</spark.version>
    <kotlin.version>2.4.21</kotlin.version>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <!-- The tests hand these jars to other processes. -->
  <dependencies>
    <dependency>
      <groupId>dev.regexc</groupId>
      <artifactId>regexc-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.regexc</groupId>
      <artifactId>regexc-runtime-java8</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.regexc</groupId>
      <artifactId>regexc-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.46.100</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>1.18.48</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.24.300</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>none</proc>
          <!-- It warns about a module that has no main classes. -->
          <useIncrementalCompilation>false</useIncrementalCompilation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <skip>${skipTests}</skip>
          <systemPropertyVariables>
            <projectVersion>${project.version}</projectVersion>
            <outputTimestamp>${project.build.outputTimestamp}</outputTimestamp>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- Builds the projects in src/it, with regexc installed in a repository of their own. -->
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <!-- Resolved by this build, so that the user's own repository keeps them between clean builds. -->
          <extraArtifacts>
            <artifact>org.jetbrains.kotlin:kotlin-maven-plugin:${kotlin.version}:maven-plugin</artifact>
            <artifact>org.jetbrains.kotlin:kotlin-annotation-processing-embeddable:${kotlin.version}</artifact>
            <artifact>org.codehaus.mojo:exec-maven-plugin:3.6.4:maven-plugin</artifact>
          </extraArtifacts>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dslow: also builds the projects in src/it/slow. -->
    <profile>
      <id>slow</id>
      <activation>
        <property>
          <name>slow</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.regexc</groupId>
          <artifactId>regexc-rewrite</artifactId>
          <version>${project.version}</version>
          <scope>runtime</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>dev.regexc</groupId>
          <artifactId>regexc-maven-plugin</artifactId>
          <version>${project.version}</version>
          <scope>runtime</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <pomIncludes>
                <pomInclude>*/pom.xml</pomInclude>
                <pomInclude>slow/*/pom.xml</pomInclude>
              </pomIncludes>
              <preBuildHookScript>prebuild</preBuildHookScript>
              <postBuildHookScript>postbuild</postBuildHookScript>
              <extraArtifacts combine.children="append">
                <artifact>org.openrewrite.maven:rewrite-maven-plugin:6.46.1:maven-plugin</artifact>
                <artifact>org.apache.spark:spark-core_2.13:${spark.version}</artifact>
              </extraArtifacts>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
