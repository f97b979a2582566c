<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.regexc</groupId>
    <artifactId>regexc-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>regexc-runtime-java8</artifactId>
  <name>regexc runtime for Java 8</name>
  <description>The sources of regexc-runtime built for Java 8, with a class in place of the record Lexeme</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <runtime.sources>${project.basedir}/../runtime/src/main/java</runtime.sources>
    <shared.sources>${project.build.directory}/generated-sources/runtime</shared.sources>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>shared-sources</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${shared.sources}</outputDirectory>
              <resources>
                <resource>
                  <directory>${runtime.sources}</directory>
                  <excludes>
                    <exclude>module-info.java</exclude>
                    <exclude>dev/regexc/Lexeme.java</exclude>
                  </excludes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${shared.sources}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <debuglevel>source,lines</debuglevel>
          <compilerArgs combine.children="append">
            <!-- Newer JDKs warn that Java 8 is obsolete. -->
            <arg>-Xlint:-options</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <!-- On Java 9 and later, this jar is the module dev.regexc too. -->
          <execution>
            <id>module-descriptor</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>9</release>
              <multiReleaseOutput>true</multiReleaseOutput>
              <proc>none</proc>
              <compileSourceRoots>${project.basedir}/src/main/java9</compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>dev.regexc</Bundle-SymbolicName>
              <Bundle-Name>${project.name}</Bundle-Name>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-License>Apache-2.0</Bundle-License>
              <Export-Package>dev.regexc;version="${project.version}",dev.regexc.spi;version="${project.version}";uses:="dev.regexc"</Export-Package>
              <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=1.8))"</Require-Capability>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
