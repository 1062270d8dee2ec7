<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fastinvoker</groupId>
    <artifactId>invoker-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>invoker-core</artifactId>
  <name>Fast Invoker Core</name>
  <description>Generated invokers, accessors and copiers of whole objects, calls by name, typed functions, proxies and events.</description>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Stack traces keep their files and lines; local variable names would add a sixth to the jar. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <debuglevel>source,lines</debuglevel>
        </configuration>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: dev.fastinvoker
            Implementation-Title: ${project.name}
            Implementation-Version: ${project.version}
            # Only an import that names the mandatory attribute is wired to these.
            -friend: friend=dev.fastinvoker.subclass;mandatory:=friend
            -exportcontents: dev.fastinvoker.internal.(access|codegen|intercept|model|support);${-friend}, !dev.fastinvoker.internal.*, dev.fastinvoker.*
            Import-Package: org.objectweb.asm;version="[7.1,10)", !org.jspecify.*, !java.*
            -noextraheaders: true
            -snapshot: SNAPSHOT
            -removeheaders: Private-Package
            -fixupmessages: "private references";is:=ignore
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
          <!-- They hold only a nullness annotation, for packages that no user compiles against. -->
          <excludes>
            <exclude>**/internal/**/package-info.class</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
