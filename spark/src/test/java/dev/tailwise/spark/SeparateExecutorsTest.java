package dev.tailwise.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.summary.Summary;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/**
 * Two executors in JVMs of their own, under Kryo that refuses unregistered classes. As on a
 * cluster, they get Tailwise only through the jars that the driver sends.
 */
@Timeout(180)
@EnabledForJreRange(
    max = JRE.JAVA_22,
    disabledReason = "An executor logs in through Hadoop 3.4.2, which cannot run on later JDKs")
class SeparateExecutorsTest extends SparkContract {
  private static final int EXECUTORS = 2;

  private final List<Process> executors = new ArrayList<>();

  @Override
  SparkSession start(SparkSession.Builder settings, Path folder) throws Exception {
    List<Path> tailwise =
        List.of(location(Distribution.class), location(Summary.class), location(Aggregate.class));
    SparkSession spark =
        settings
            .master(BareClusterManager.MASTER)
            .config("spark.serializer", KryoSerializer.class.getName())
            .config("spark.kryo.registrationRequired", true)
            .config("spark.task.maxFailures", 1)
            .config("spark.locality.wait", 0)
            .getOrCreate();
    for (Path classes : tailwise) {
      spark.sparkContext().addJar(jar(classes, folder).toUri().toString());
    }
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !tailwise.contains(Path.of(entry)))
            .collect(Collectors.joining(File.pathSeparator));
    for (int id = 0; id < EXECUTORS; id++) {
      executors.add(startExecutor(spark, id, classPath, folder));
    }
    awaitExecutors(spark, folder);
    return spark;
  }

  @AfterAll
  @Override
  void stop() throws InterruptedException {
    try {
      super.stop();
    } finally {
      for (Process executor : executors) {
        executor.destroyForcibly().waitFor();
      }
    }
  }

  private void awaitExecutors(SparkSession spark, Path folder) throws Exception {
    long deadline = System.nanoTime() + 120_000_000_000L;
    // The driver is listed among the executors.
    while (spark.sparkContext().statusTracker().getExecutorInfos().length <= EXECUTORS) {
      assertThat(executors.stream().allMatch(Process::isAlive) && System.nanoTime() < deadline)
          .as("The executors start. Their log:%n%s", Files.readString(log(folder)))
          .isTrue();
      Thread.sleep(100);
    }
  }

  private static Process startExecutor(SparkSession spark, int id, String classPath, Path folder)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add("-Djava.io.tmpdir=" + folder);
    command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
    String driver = "127.0.0.1:" + spark.conf().get("spark.driver.port");
    command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@" + driver));
    command.addAll(List.of("--bind-address", "127.0.0.1", "--hostname", "127.0.0.1"));
    command.addAll(List.of("--app-id", spark.sparkContext().applicationId()));
    command.addAll(List.of("--executor-id", Integer.toString(id), "--cores", "1"));
    ProcessBuilder executor =
        new ProcessBuilder(command)
            .directory(Files.createTempDirectory(folder, "executor").toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log(folder).toFile()));
    executor.environment().put("CLASSPATH", classPath);
    return executor.start();
  }

  private static Path log(Path folder) {
    return folder.resolve("executors.log");
  }

  private static Path location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Maven gives a module as a folder of classes until it has been packaged. */
  private static Path jar(Path classes, Path folder) throws IOException {
    if (!Files.isDirectory(classes)) {
      return classes;
    }
    Path jar = Files.createTempFile(folder, "tailwise", ".jar");
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
    assertThat(status).isZero();
    return jar;
  }
}
