package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The program in a process of its own, whose standard output is gathered line by line. */
final class Child implements AutoCloseable {
  final Process process;
  final List<String> lines = Collections.synchronizedList(new ArrayList<>());
  private final Thread reader = new Thread(this::read);

  /** Runs a command line, split at spaces, after some commands of the shell. */
  Child(String prelude, String commandLine) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/sh",
                "-c",
                prelude + "\nexec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(commandLine.split(" ")));
    process = new ProcessBuilder(command).start();
    reader.start();
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(10);
    }
  }

  void awaitLine(String part) throws InterruptedException {
    await(
        () ->
            !reader.isAlive() || List.copyOf(lines).stream().anyMatch(line -> line.contains(part)));
    assertThat(List.copyOf(lines)).anyMatch(line -> line.contains(part));
  }

  void send(String text) throws IOException {
    process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** Kills it, and reads what it had printed. */
  @Override
  public void close() throws InterruptedException {
    process.toHandle().destroyForcibly();
    process.waitFor();
    reader.join();
  }

  private void read() {
    process.inputReader(StandardCharsets.UTF_8).lines().forEach(lines::add);
  }
}
