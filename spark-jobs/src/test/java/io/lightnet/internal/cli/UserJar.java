package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.algorithm.Provider;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/**
 * Builds a jar as a user would: outside the checkout, and of classes that the tests do not have.
 */
final class UserJar {
  private static final String IMPORTS =
      """
      package mine;
      import io.lightnet.*;
      import io.lightnet.algorithm.*;
      import io.lightnet.congest.*;
      import io.lightnet.congest.State.*;
      """;

  private final List<String> sources = new ArrayList<>();
  private final List<String> providers = new ArrayList<>();

  /** Luby's set and the spanner of the examples, in the package {@code mine}, after an edit. */
  static UserJar ofExamples(UnaryOperator<String> edit) throws IOException {
    UserJar jar = new UserJar();
    for (String name : List.of("Luby", "ShiftedClusters")) {
      String source =
          Files.readString(Shell.ROOT.resolve("examples/src/main/java/example/" + name + ".java"));
      jar.sources.add(edit.apply(source.replace("package example;", "package mine;")));
      jar.listing(name + "$Registration");
    }
    return jar;
  }

  UserJar with(String publicClass) {
    sources.add(IMPORTS + publicClass);
    return this;
  }

  UserJar listing(String provider) {
    providers.add("mine." + provider);
    return this;
  }

  /** Writes the jar, but for the class files that are named. */
  Path writeTo(Path jar, String... lost) throws IOException {
    Path work = Files.createTempDirectory(jar.getParent(), "build");
    Path classes = work.resolve("classes");
    List<String> javac =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    for (String source : sources) {
      String name =
          Pattern.compile("public (?:final )?(?:class|record) (\\w+)")
              .matcher(source)
              .results()
              .findFirst()
              .orElseThrow()
              .group(1);
      javac.add(Files.writeString(work.resolve(name + ".java"), source).toString());
    }
    run("javac", javac.toArray(String[]::new));
    for (String name : lost) {
      Files.delete(classes.resolve("mine/" + name + ".class"));
    }
    Files.write(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(Provider.class.getName()),
        providers);
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    StringWriter log = new StringWriter();
    int code =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(new PrintWriter(log), new PrintWriter(log), arguments);
    assertThat(code).as(log.toString()).isZero();
  }
}
