<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.purelog</groupId>
    <artifactId>purelog-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>purelog-extractor</artifactId>
  <name>Purelog extractor</name>
  <description>Internal. Turns JavaScript into the relations that the rules read.</description>

  <properties>
    <!-- Versions 2.1.0 and 2.2.0 print a Rust panic at every syntax error. NativeLibrary has this number too. -->
    <swc4j.version>2.0.0</swc4j.version>
    <swc4j.platform>linux-x86_64</swc4j.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.javascript</groupId>
      <artifactId>closure-compiler</artifactId>
      <version>v20261118</version>
    </dependency>
    <dependency>
      <groupId>org.mozilla</groupId>
      <artifactId>rhino</artifactId>
      <version>1.9.2</version>
    </dependency>
    <dependency>
      <groupId>com.caoccao.javet</groupId>
      <artifactId>swc4j</artifactId>
      <version>${swc4j.version}</version>
    </dependency>
    <dependency>
      <groupId>com.caoccao.javet</groupId>
      <artifactId>swc4j-${swc4j.platform}</artifactId>
      <version>${swc4j.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <!-- SWC is native code. A build takes that of its own machine, or with -Pall-platforms that of all. -->
  <profiles>
    <profile>
      <id>linux-arm64</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <swc4j.platform>linux-arm64</swc4j.platform>
      </properties>
    </profile>
    <profile>
      <id>macos-x86_64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>x86_64</arch>
        </os>
      </activation>
      <properties>
        <swc4j.platform>macos-x86_64</swc4j.platform>
      </properties>
    </profile>
    <profile>
      <id>macos-arm64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <swc4j.platform>macos-arm64</swc4j.platform>
      </properties>
    </profile>
    <profile>
      <id>windows-x86_64</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <swc4j.platform>windows-x86_64</swc4j.platform>
      </properties>
    </profile>
    <profile>
      <id>all-platforms</id>
      <dependencies>
        <dependency>
          <groupId>com.caoccao.javet</groupId>
          <artifactId>swc4j-linux-x86_64</artifactId>
          <version>${swc4j.version}</version>
        </dependency>
        <dependency>
          <groupId>com.caoccao.javet</groupId>
          <artifactId>swc4j-linux-arm64</artifactId>
          <version>${swc4j.version}</version>
        </dependency>
        <dependency>
          <groupId>com.caoccao.javet</groupId>
          <artifactId>swc4j-macos-x86_64</artifactId>
          <version>${swc4j.version}</version>
        </dependency>
        <dependency>
          <groupId>com.caoccao.javet</groupId>
          <artifactId>swc4j-macos-arm64</artifactId>
          <version>${swc4j.version}</version>
        </dependency>
        <dependency>
          <groupId>com.caoccao.javet</groupId>
          <artifactId>swc4j-windows-x86_64</artifactId>
          <version>${swc4j.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
