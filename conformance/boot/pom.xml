<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the Boot that the cases run on. The recorder resolves it once for each starter; nothing is built. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.0.8</version>
    <relativePath/>
  </parent>
  <groupId>beanscope</groupId>
  <artifactId>boot-reference</artifactId>
  <version>1</version>
  <properties>
    <group>org.springframework.boot</group>
    <artifact>spring-boot-starter</artifact>
  </properties>
  <dependencies>
    <dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId></dependency>
  </dependencies>
</project>
