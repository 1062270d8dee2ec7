<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, since the parent's versions of Jackson and Spring would reach every project that imports it. -->
  <groupId>dev.fastinvoker</groupId>
  <artifactId>invoker-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Fast Invoker BOM</name>
  <description>Gives all of Fast Invoker's modules one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.fastinvoker</groupId>
        <artifactId>invoker-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fastinvoker</groupId>
        <artifactId>invoker-subclass</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fastinvoker</groupId>
        <artifactId>invoker-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fastinvoker</groupId>
        <artifactId>invoker-jackson3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fastinvoker</groupId>
        <artifactId>invoker-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fastinvoker</groupId>
        <artifactId>invoker-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <!-- A goal such as spotless:check is looked up in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
