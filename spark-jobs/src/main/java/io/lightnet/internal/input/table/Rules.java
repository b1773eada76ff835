package io.lightnet.internal.input.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * All rules by which a table is read. {@link Weighing} puts the questions, and each question goes
 * through its rules in this order. A flag answers a question without them.
 */
final class Rules {

  /** What is a row? An edge, unless these see more. The first clear evidence ends the list. */
  static final List<Rule<TableFile, Candidate>> SHAPE =
      List.of(
          RowShape.offer(Shape.MATRIX, MatrixFrame::evidence),
          RowShape.refuse(UnsupportedLayouts::weightsBetweenNeighbours),
          RowShape.offer(Shape.LISTS, ListStyle::evidence),
          RowShape.refuse(UnsupportedLayouts::edgesInColumns),
          RowShape.refuse(UnsupportedLayouts::verticesAboveEdges),
          RowShape.refuse(UnsupportedLayouts::spacesInNames),
          RowShape.refuse(UnsupportedLayouts::endsOfTwoFields),
          RowShape.refuse(UnsupportedLayouts::otherTriangle),
          RowShape.refuse(UnsupportedLayouts::bareRectangle),
          RowShape.offer(Shape.TWO_MODE, TwoModeMatrix::evidence),
          RowShape.offer(Shape.POINTS, PointColumns::evidence));

  /** What is the first row? An edge, unless one of these applies. The first that does decides. */
  static final List<Rule<FirstRow, List<Candidate>>> FIRST_ROW =
      List.of(
          FirstRow::namesTheColumns,
          FirstRow::countsTheRest,
          FirstRow::isInAComment,
          FirstRow::namesTwoEnds,
          FirstRow::differsFromTheRest);

  /**
   * Where are the ends, if no names say so? In the first two columns. The first of these that
   * applies offers the second and third.
   */
  static final List<Rule<EndColumns, Candidate.Evidence>> NOT_THE_FIRST_COLUMN =
      List.of(
          EndColumns::firstIsMeasured,
          EndColumns::firstStandsBeforeNames,
          EndColumns::firstCountsTheRows,
          EndColumns::firstIsATime,
          EndColumns::firstIsAnId,
          EndColumns::firstIsNamedLikeACode,
          EndColumns::firstSharesNoNames);

  /**
   * The first of these that applies offers the first and third. After both lists, {@link EndPairs}
   * offers any other two columns that share far more names.
   */
  static final List<Rule<EndColumns, Candidate.Evidence>> NOT_THE_SECOND_COLUMN =
      List.of(EndColumns::secondIsAnArrow, EndColumns::secondIsAWeightOrRelation);

  /**
   * Where is the weight? The first of these that applies names the columns that it could be in. The
   * table is refused for several, and for one that may hold codes.
   */
  static final List<Rule<Reading, List<ColumnSample>>> WEIGHT =
      List.of(
          WeightColumn::hasAWeightsName,
          WeightColumn::holdsNumbersBelowAName,
          WeightColumn::comesNext);

  /** The questions. The last has one rule: whether a number is spelt in two ways. */
  static final List<Weighing.Question> QUESTIONS =
      List.of(
          RowShape::candidates,
          FirstRow::candidates,
          EndColumns::candidates,
          WeightColumn::candidates,
          NumberSpellings::candidates);

  private Rules() {}

  /** Looks at the first rows, and says nothing if it does not apply. */
  interface Rule<S, A> {
    Optional<A> apply(S subject) throws IOException;
  }

  /** What the first rule that applies says. */
  static <S, A> Optional<A> first(List<Rule<S, A>> rules, S subject) throws IOException {
    for (Rule<S, A> rule : rules) {
      Optional<A> answer = rule.apply(subject);
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }
}
