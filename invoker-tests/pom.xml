<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fastinvoker</groupId>
    <artifactId>invoker-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>invoker-tests</artifactId>
  <name>Fast Invoker Tests</name>
  <description>Black-box tests of the public API.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.compiler.parameters>true</maven.compiler.parameters>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fastinvoker</groupId>
      <artifactId>invoker-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
      <version>${asm.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>6.1.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>oldest-asm</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.ow2.asm</groupId>
                  <artifactId>asm</artifactId>
                  <version>7.1</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <!-- The tests tagged "contract" run again with each other route forced. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>constant-handle</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>contract</groups>
              <reportNameSuffix>constant-handle</reportNameSuffix>
              <systemPropertyVariables>
                <dev.fastinvoker.route>constant-handle</dev.fastinvoker.route>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>reflection</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>contract</groups>
              <reportNameSuffix>reflection</reportNameSuffix>
              <systemPropertyVariables>
                <dev.fastinvoker.route>reflection</dev.fastinvoker.route>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
