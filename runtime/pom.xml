<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.regexc</groupId>
    <artifactId>regexc-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>regexc-runtime</artifactId>
  <name>regexc runtime</name>
  <description>The @Regex annotation, the matcher API, and what generated matchers call</description>

  <properties>
    <!-- The source keeps to the syntax of Java 8. -->
    <errorprone.exceptions>-Xep:StatementSwitchToExpressionSwitch:OFF -Xep:PatternMatchingInstanceof:OFF</errorprone.exceptions>
  </properties>

  <build>
    <plugins>
      <!-- Stack traces keep their lines. The names of local variables would add a tenth to the jar. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <debuglevel>source,lines</debuglevel>
        </configuration>
      </plugin>
      <!-- The OSGi headers. The runtime imports nothing but java.*, so there is nothing for a tool to work out. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>dev.regexc</Bundle-SymbolicName>
              <Bundle-Name>${project.name}</Bundle-Name>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-License>Apache-2.0</Bundle-License>
              <Export-Package>dev.regexc;version="${project.version}",dev.regexc.spi;version="${project.version}";uses:="dev.regexc"</Export-Package>
              <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=17))"</Require-Capability>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <!-- Refuses any call that Android lacks at the API level that docs/builds.md names. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.28</version>
        <configuration>
          <signature>
            <groupId>com.toasttab.android</groupId>
            <artifactId>gummy-bears-api-26</artifactId>
            <version>0.12.0</version>
          </signature>
          <!-- Android's build turns records into plain classes. No list can have each signature of invokeExact. -->
          <ignores>java.lang.Record,java.lang.invoke.MethodHandle</ignores>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>api-0.2.0</id>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${project.basedir}/src/released/api-0.2.0.jar</path>
                </file>
              </oldVersion>
            </configuration>
          </execution>
          <execution>
            <id>api-0.3.0</id>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${project.basedir}/src/released/api-0.3.0.jar</path>
                </file>
              </oldVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
