package io.lightnet.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.lightnet.internal.cli.Shell;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The folder {@code paper} through pdflatex, if that is on the PATH. */
class PaperTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;

  @Test
  void namesStayTextInEveryTableAndFigure() throws Exception {
    String name = "[a]_b%c\\d{#$&^~<\"é,,--漢";
    Files.writeString(dir.resolve("g.txt"), "a b 1\nb c 1\na c 1.5\n");
    Path file =
        Studies.write(
            dir,
            """
            title: '\\input{absent} 100%%'
            graphs:
              - {name: '%1$s', generate: geometric, vertices: [40, 80, 160], degree: [8, 12]}
              - {name: '*', input: g.txt}
            runs:
              - {construction: baswana-sen, k: [2, 3]}
              - {construction: mst, synchronization: [charge, simulate], seeds: 1}
              - {subgraph: g.txt, name: '%1$s', graphs: '*', stretch: 1}
            seeds: 1..2
            reference: [2, 3]
            """
                .formatted(name));
    SHELL.run("study ? --output ?", file, dir.resolve("out")).succeeded();
    Path paper = dir.resolve("out/paper");

    assertThat(dir.resolve("out/study-copy.yaml")).hasSameBinaryContentAs(file);
    assertThat(
            run(
                paper,
                "pdflatex",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-no-shell-escape",
                "paper.tex"))
        .doesNotContain("Missing character");
    String text =
        Normalizer.normalize(run(paper, "pdftotext", "paper.pdf", "-"), Normalizer.Form.NFC);
    assertThat(text)
        .contains(
            "\\input{absent} 100%",
            name.replace("漢", "[U+6F22]"),
            "Quality against stretch",
            "Quality against rounds",
            "Across graphs",
            "Growth with n",
            "Against degree",
            "Against the option k",
            "collect: exponent",
            "(barriers charged, or * simulated)");
  }

  /** Runs a program in a folder, and returns what it printed. */
  private static String run(Path folder, String... command) throws Exception {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException absent) {
      return abort("there is no " + command[0] + " on the PATH");
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
