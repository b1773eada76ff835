package io.lightnet.internal.study;

import io.lightnet.BadInputException;
import io.lightnet.internal.Spelling;
import io.lightnet.internal.option.OptionDefinition;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A value in a YAML file that knows its key and its line, for the errors. Scalars stay text until
 * they are asked for, so a vertex named {@code 007} or {@code no} keeps its name.
 */
record YamlValue(String file, int line, String key, Node node) {
  /** The whole of a file. */
  static YamlValue parse(String file, String text) {
    try {
      Node root =
          new Compose(LoadSettings.builder().build())
              .composeString(text)
              .orElseThrow(() -> new BadInputException(file + ": it needs graphs and runs"));
      return new YamlValue(file, lineOf(root.getStartMark()), "a study", root);
    } catch (MarkedYamlEngineException e) {
      throw mistake(file, lineOf(e.getProblemMark()), "this is not YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw new BadInputException(file + ": this is not YAML: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      throw new BadInputException(file + ": lists or mappings are nested too deeply");
    }
  }

  /** The entries of a mapping, in the file's order. */
  Map<String, YamlValue> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw mistake(key + " must hold keys with values, as in {key: value}");
    }
    Map<String, YamlValue> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      YamlValue name = child("a key", entry.getKeyNode());
      YamlValue value = new YamlValue(file, name.line, name.text(), entry.getValueNode());
      if (entries.put(value.key, value) != null) {
        throw value.mistake("the key '" + value.key + "' is given twice");
      }
    }
    return entries;
  }

  /** The entries of a mapping that may have only these keys. */
  Map<String, YamlValue> entries(Collection<String> valid) {
    Map<String, YamlValue> entries = entries();
    for (YamlValue entry : entries.values()) {
      if (!valid.contains(entry.key)) {
        throw entry.mistake(
            "there is no key '%s' here%s\nThe keys are %s."
                .formatted(
                    entry.key, Spelling.suggestion(entry.key, valid), String.join(", ", valid)));
      }
    }
    return entries;
  }

  /** The entry of a mapping that must be there. */
  YamlValue require(String name) {
    YamlValue entry = entries().get(name);
    if (entry == null) {
      throw mistake("the key '" + name + "' is missing");
    }
    return entry;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  boolean isEmptyList() {
    return node instanceof SequenceNode list && list.getValue().isEmpty();
  }

  /** The items of a list, or else this value alone. */
  List<YamlValue> each() {
    if (isEmptyList()) {
      throw mistake("the list of " + key + " is empty");
    }
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> child(key, item)).toList()
        : List.of(this);
  }

  /** The list of this value's items, with each range such as {@code 1..30} written out. */
  YamlValue withRanges() {
    List<Node> nodes = new ArrayList<>();
    for (YamlValue item : each()) {
      String[] ends = item.text().split("\\s*\\.\\.\\s*", -1);
      if (ends.length != 2) {
        nodes.add(item.node);
        continue;
      }
      if (!Stream.of(ends).allMatch(end -> end.matches("-?\\d{1,18}"))
          || Long.parseLong(ends[0]) > Long.parseLong(ends[1])) {
        throw item.mustBe("a range of whole numbers that rises, such as 1..30");
      }
      long first = Long.parseLong(ends[0]);
      long last = Long.parseLong(ends[1]);
      CartesianProduct.requireFew(item, nodes.size() + last - first + 1);
      LongStream.rangeClosed(first, last)
          .forEach(
              number ->
                  nodes.add(
                      new ScalarNode(
                          Tag.INT,
                          true,
                          Long.toString(number),
                          ScalarStyle.PLAIN,
                          item.node.getStartMark(),
                          item.node.getEndMark())));
    }
    return new YamlValue(file, line, key, new SequenceNode(Tag.SEQ, nodes, FlowStyle.FLOW));
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw mistake(key + " must be a single value");
    }
    if (scalar.getValue().isEmpty()) {
      throw mistake(key + " has no value");
    }
    return scalar.getValue();
  }

  /** The text, which must be one of a few words. */
  String oneOf(String what, Collection<String> words) {
    if (!words.contains(text())) {
      throw mistake(
          "there is no %s '%s'%s\nThe choices are %s."
              .formatted(
                  what, text(), Spelling.suggestion(text(), words), String.join(", ", words)));
    }
    return text();
  }

  boolean flag() {
    var domain = new OptionDefinition.YesOrNo();
    return Optional.ofNullable(domain.parse(text())).orElseThrow(() -> mustBe(domain.describe()));
  }

  long whole() {
    try {
      return new BigDecimal(text().replace("_", "")).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw mustBe("a whole number");
    }
  }

  /** The value of an option. */
  Serializable as(OptionDefinition option) {
    return blame(() -> option.parse(text()));
  }

  /** Takes a step that depends on this value, and puts the line before any mistake it finds. */
  <T> T blame(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith(file + ", line ") ? e : mistake(cause.replaceAll("(^| )--", "$1"));
    }
  }

  BadInputException mustBe(String expected) {
    return mistake(key + " must be " + expected + ", not '" + text() + "'");
  }

  BadInputException mistake(String cause) {
    return mistake(file, line, cause);
  }

  private static BadInputException mistake(String file, int line, String cause) {
    return new BadInputException(file + ", line " + line + ": " + cause);
  }

  private YamlValue child(String name, Node value) {
    return new YamlValue(file, lineOf(value.getStartMark()), name, value);
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
