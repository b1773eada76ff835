package io.lightnet.internal.paper;

import io.lightnet.internal.Resources;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The files of a study's folder {@code paper}: each table and figure by itself, and a document of
 * them all.
 */
public final class Paper {
  private static final String PREAMBLE = "preamble.tex";

  /** So many rows fit a page with their caption. */
  private static final int MOST_ROWS = 45;

  private final Map<String, String> files = new LinkedHashMap<>();
  private final StringBuilder body = new StringBuilder();

  private Paper() {}

  /**
   * The text of each file, by its path within the folder.
   *
   * @param origin what made the study
   */
  public static Map<String, String> files(
      String title, String origin, List<Sheet> sheets, List<Figure> figures) throws IOException {
    Paper paper = new Paper();
    paper.body.append("\\section{Tables}\n");
    sheets.forEach(paper::add);
    figures.stream()
        .collect(Collectors.groupingBy(Figure::section, LinkedHashMap::new, Collectors.toList()))
        .forEach(paper::add);
    paper.files.put(PREAMBLE, Resources.text(Paper.class, PREAMBLE));
    paper.files.put(
        "paper.tex",
        """
        \\documentclass{article}
        \\usepackage[a4paper, margin=1.8cm]{geometry}
        \\usepackage[font=small]{caption}
        \\input{preamble}
        \\setlength{\\parindent}{0pt}
        \\begin{document}
        {\\LARGE %s\\par}\\medskip
        %s
        %s\\end{document}
        """
            .formatted(Tex.text(title), Tex.text(origin), paper.body));
    return paper.files;
  }

  private void add(Sheet sheet) {
    for (int first = 0; first < sheet.rows().size(); first += MOST_ROWS) {
      String file =
          "tables/" + sheet.name() + (first == 0 ? "" : "-" + (first / MOST_ROWS + 1)) + ".tex";
      List<List<String>> rows =
          sheet.rows().subList(first, Math.min(sheet.rows().size(), first + MOST_ROWS));
      String columns =
          "l".repeat(sheet.textColumns()) + "r".repeat(sheet.header().size() - sheet.textColumns());
      files.put(
          file,
          "\\begin{tabular}{"
              + columns
              + "}\n\\toprule\n"
              + row(sheet.header())
              + "\\midrule\n"
              + rows.stream().map(Paper::row).collect(Collectors.joining())
              + "\\bottomrule\n\\end{tabular}%\n");
      body.append(
          "\\studytable{%s}{%s}\n"
              .formatted(
                  file,
                  Tex.text(sheet.title() + (first == 0 ? ". " + sheet.note() : ", continued."))));
    }
  }

  private void add(Figure.Section section, List<Figure> figures) {
    body.append("\\clearpage\n\\section{")
        .append(Tex.text(section.title()))
        .append("}\n")
        .append(Tex.text(section.note()))
        .append("\\par\\bigskip\n");
    for (Figure figure : figures) {
      String data = "data/" + figure.name() + ".csv";
      String file = "figures/" + figure.name() + ".tex";
      files.put(data, Pgfplots.data(figure));
      files.put(file, Pgfplots.picture(figure, data));
      body.append(
          "\\studyfigure{%s}{%s}\n"
              .formatted(file, Tex.text(figure.title() + ": " + figure.subject() + ".")));
    }
  }

  /** The braces keep a cell that begins with a parenthesis from being a rule's argument. */
  private static String row(List<String> cells) {
    return cells.stream().map(Tex::text).collect(Collectors.joining(" & ", "{}", " \\\\\n"));
  }
}
