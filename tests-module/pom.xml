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

  <artifactId>tailwise-inference</artifactId>
  <name>Tailwise inference</name>
  <description>Named rows, exact summaries, hypothesis tests and control charts.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tailwise</groupId>
      <artifactId>tailwise-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>

    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!--
      Mutation testing, which is too slow for CI. From the root:
        mvn -Dquick -Pmutation -pl tests-module -am test-compile
      Add -DtargetClasses='dev.tailwise.inference.rank.*' for one package.
      The report is tests-module/target/pit-reports/index.html.
    -->
    <profile>
      <id>mutation</id>
      <properties>
        <targetClasses>dev.tailwise.*</targetClasses>
        <mutationThreshold>85</mutationThreshold>
        <threads>2</threads>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetTests>
                <param>dev.tailwise.*</param>
              </targetTests>
              <!-- Simulations, and the test of the tables' completeness, would run for every mutant. -->
              <excludedTestClasses>
                <param>dev.tailwise.chart.FalseAlarmTest</param>
              </excludedTestClasses>
              <excludedGroups>
                <param>completeness</param>
              </excludedGroups>
              <jvmArgs>
                <arg>-DskipNullRates=true</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
                <arg>-Xmx512m</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-XX:TieredStopAtLevel=1</arg>
              </jvmArgs>
              <outputFormats>
                <param>HTML</param>
                <param>CSV</param>
              </outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
