package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Adjacency lists: on each row a vertex, and then its neighbours. */
final class ListReader extends LineReader {
  private static final long serialVersionUID = 1;
  private static final Pattern NAME = Pattern.compile("[^\\s,;\\[\\]'\"]++");
  private static final Pattern WORD = Pattern.compile("\\S++");

  private final RowSyntax syntax;
  private final ListStyle style;
  private final Weights weights;

  ListReader(Body body, RowSyntax syntax, ListStyle style, Weights weights) {
    super(body);
    this.syntax = syntax;
    this.style = style;
    this.weights = weights;
  }

  @Override
  protected boolean isParallel() {
    return style != ListStyle.MULTILINE;
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    Fields fields = new Fields(syntax.delimiter(), Limits.NEIGHBOURS);
    Slice text = new Slice();
    while (syntax.nextRow(lines, text)) {
      switch (style) {
        case PLAIN -> readPlain(fields, lines.line(), out);
        case HEADED -> readHeaded(text.text(), out);
        case WEIGHTED -> readWeighted(text.text(), out);
        case MULTILINE -> readMultiline(lines, text, out);
      }
    }
  }

  private void readPlain(Fields fields, Slice line, EdgeBuffer out) throws IOException {
    if (!fields.trySplit(line)) {
      throw new Malformed(
          "the row has an unmatched quote, or more than " + Limits.NEIGHBOURS + " fields");
    }
    Slice field = new Slice();
    int width = fields.filledCount();
    if (width > 0 && fields.get(0, field).isEmpty()) {
      throw new Malformed("the vertex in column 1 is missing");
    }
    int u = width > 0 ? out.key(field) : 0;
    if (width > 0) {
      out.vertex(u);
    }
    for (int i = 1; i < width; i++) {
      if (syntax.marks().indexOf(fields.get(i, field).at(0)) >= 0 && !fields.isQuoted(i)) {
        break;
      }
      if (!field.isEmpty()) {
        out.edge(u, out.key(field), weights.unstated());
      }
    }
  }

  private void readHeaded(String line, EdgeBuffer out) {
    Matcher row = ListStyle.HEAD.matcher(line);
    boolean alone = !row.matches();
    String list = alone ? "" : row.group(2);
    if ((alone && !NAME.matcher(line).matches())
        || list.chars().anyMatch(c -> "(){}:>".indexOf(c) >= 0)
        || list.lastIndexOf('[') > 0) {
      throw new Malformed(
          "expected a vertex and the names of its neighbours, but found " + Slice.quoted(line));
    }
    int u = out.key(StringUtils.strip(alone ? line : row.group(1), "'\""));
    out.vertex(u);
    for (Matcher name = NAME.matcher(list); name.find(); ) {
      out.edge(u, out.key(name.group()), weights.unstated());
    }
  }

  private void readWeighted(String line, EdgeBuffer out) {
    Matcher word = WORD.matcher(line);
    int u = out.key(word.find() ? StringUtils.removeEnd(word.group(), ":") : line);
    out.vertex(u);
    while (word.find()) {
      Matcher pair = ListStyle.PAIR.matcher(word.group());
      if (!pair.matches()) {
        throw new Malformed(
            "expected a neighbour and its weight, but found " + Slice.quoted(word.group()));
      }
      out.edge(u, out.key(pair.group(1)), weights.parse(Slice.of(pair.group(2))));
    }
  }

  private void readMultiline(Lines lines, Slice text, EdgeBuffer out) throws IOException {
    String head = text.text();
    int gap = Math.max(head.lastIndexOf(' '), head.lastIndexOf('\t'));
    long degree = Declared.count(Slice.of(gap < 0 ? "" : head.substring(gap + 1)), "neighbours");
    int u = out.key(head.substring(0, gap).strip());
    out.vertex(u);
    Slice word = new Slice();
    for (long left = degree; left > 0; left--) {
      if (!syntax.nextRow(lines, text) || text.indexOf('{') < 0) {
        throw new Malformed(
            "a vertex has fewer neighbours than it declares, so the file is damaged or cut short");
      }
      text.take(text.indexOf('{'), word).trim();
      Map<String, String> entries = Dictionaries.entries(text.text());
      String weight = entries.remove("weight");
      if (!weights.ignored()
          && entries.values().stream().anyMatch(value -> !Double.isNaN(Slice.of(value).number()))) {
        out.log()
            .note("Of the edges' attributes only 'weight' was read, though others hold numbers.");
      }
      out.edge(
          u, out.key(word), weight == null ? weights.unstated() : weights.parse(Slice.of(weight)));
    }
  }
}
