<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tailwise</groupId>
    <artifactId>tailwise-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>tailwise-core</artifactId>
  <name>Tailwise core</name>
  <description>Probability distributions with accurate tails. No dependencies.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Some virtual machines have no fused multiply-add, and the digits must hold there too. -->
          <execution>
            <id>without-fma</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-XX:+IgnoreUnrecognizedVMOptions -XX:-UseFMA</argLine>
              <includes>
                <include>**/ContinuousAccuracyTest.java</include>
                <include>**/MethodBoundariesTest.java</include>
                <include>**/MoreReferenceTest.java</include>
                <include>**/DoubleDoubleTest.java</include>
              </includes>
              <reportNameSuffix>without-fma</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
