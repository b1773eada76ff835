// A study's page.

const runs = data.rows;
const done = runs.filter((row) => row.status === "ok");
const MEASURES = ["lightness", "resultEdges", "stretch", "additive", "rounds", "messages", "seconds"];
const words = (...parts) => parts.filter(Boolean).join(" ");
const graphOf = (row) => (row.instance ? `${row.graph} (${row.instance})` : row.graph);
const methodOf = (row) => words(row.construction, row.parameters);
const fullest = (groups) => d3.sort(groups, ([, rows]) => -rows.length, ([, rows]) => -rows[0].vertices)[0][0];

function alarmSections() {
  const failed = runs.filter((row) => row.status !== "ok");
  const empty = done.filter((row) => row.guaranteeEmpty);
  tiles([
    ["runs", runs.length],
    ["graphs", new Set(runs.map(graphOf)).size],
    ["verified exactly", done.filter((row) => row.verified === "exact").length],
    ["with an empty guarantee", empty.length || undefined, true],
    ["failed or in violation", failed.length, failed.length > 0],
    ["regressions", data.regressions?.length, data.regressions?.length > 0],
  ]);
  if (data.regressions?.length) {
    table(section("Regressions", "Worse than the baseline by more than the tolerance."),
      Object.keys(data.regressions[0]).map((name) => field(name)), data.regressions);
  }
  if (failed.length) {
    const names = ["graph", "instance", "construction", "parameters", "seed", "status"];
    table(section("Failed runs"), [...names.map((name) => field(name)), field("error", { prose: true })], failed);
  }
  if (empty.length) {
    const names = ["graph", "instance", "construction", "parameters", "seed", "guaranteedStretch", "guaranteedAdditive"];
    table(section("Empty guarantees", "Any minimum spanning forest of the graph meets these, so passing says little."),
      names.map((name) => field(name)), empty);
  }
}

function tradeOffSection() {
  const measured = (row) => row.spanner && row.stretch != null;
  const byGraph = d3.group(done.filter(measured), graphOf);
  if (!byGraph.size) return;
  const parent = section("Lightness and size against stretch",
    "A point is one run of a spanner; lower is better. The black line is the greedy spanner.");
  chooser(parent, [{ label: "Graph", options: [...byGraph.keys()], first: fullest(byGraph) }], (view, name) => {
    const own = d3.group(byGraph.get(name), (row) => (row.baseline ? "" : methodOf(row)));
    const baseline = [...(own.get("") ?? []), ...data.reference.filter((row) => measured(row) && graphOf(row) === name)];
    own.delete("");
    for (const [measure, label] of [["lightness", "lightness"], ["resultEdges", "edges"]]) {
      const points = (rows) => d3.sort(rows.filter((row) => row[measure] != null), (row) => row.stretch, (row) => -row[measure])
        .map((row) => ({
          x: row.stretch,
          y: row[measure],
          tip: `stretch ${show(row.stretch)} (${row.verified}), ${label} ${show(row[measure])}, seed ${row.seed}`,
        }));
      const series = [
        { ...styleOf(0), colour: INK, label: baseline[0]?.construction, points: points(baseline), lines: [{ points: points(baseline) }] },
        ...[...own].map(([method, rows], i) => ({ ...styleOf(i), label: method, points: points(rows) })),
      ].filter((s) => s.points.length);
      if (series.length) {
        scatter(view, {
          title: `${label === "edges" ? "Size" : "Lightness"}: ${name}`,
          x: { label: "measured stretch", log: "auto" },
          y: { label, log: "auto" },
          series,
        });
      }
    }
  });
}

function growthSeries(growth, index) {
  const [low, high] = d3.extent(growth.points, (point) => point.vertices);
  const start = growth.factor * low ** growth.exponent;
  const line = (exponent) => [{ x: low, y: start }, { x: high, y: start * (high / low) ** exponent }];
  const lines = [{ points: line(growth.exponent) }];
  let label = `${methodOf(growth)}: ${growth.exponent.toFixed(2)}`;
  if (growth.theoremExponent != null) {
    lines.push({ points: line(growth.theoremExponent), dashed: true });
    label += ` (theorem ${growth.theoremExponent.toFixed(2)})`;
  }
  const points = growth.points.map(({ vertices, rounds }) =>
    ({ x: vertices, y: rounds, tip: `${show(vertices)} vertices, ${show(rounds)} rounds` }));
  return { ...styleOf(index), label, points, lines };
}

// Any problem can be solved by sending the m edges to one vertex, an edge a round.
function collectingSeries(fits) {
  const sizes = d3.rollups(fits.flatMap((fit) => fit.points).filter((point) => point.edges > 0),
    (same) => d3.mean(same, (point) => point.edges), (point) => point.vertices);
  const points = d3.sort(sizes, ([vertices]) => vertices)
    .map(([x, y]) => ({ x, y, tip: `${show(x)} vertices, ${show(y)} edges` }));
  const label = "collecting the graph at one vertex: m rounds";
  return points.length ? [{ ...styleOf(0), colour: INK, label, points, lines: [{ points }] }] : [];
}

function growthSection() {
  if (!data.growth.length) {
    section("Rounds against n", "An exponent needs a CONGEST construction on a graph in two or more sizes.");
    return;
  }
  const parent = section("Rounds against n",
    "A solid line is the least-squares fit, and a dashed one has the theorem's exponent. That " +
    "exponent leaves out logarithms and the hop diameter D, both of which raise the fit. " +
    "Above the black line, it would be as quick to solve the problem at one vertex.");
  const byFamily = d3.group(data.growth, (growth) => growth.family);
  const ALL = "all";
  const constructions = [ALL, ...new Set(data.growth.map((growth) => growth.construction))];
  chooser(parent, [
    { label: "Graphs", options: [...byFamily.keys()], first: fullest(byFamily) },
    { label: "Construction", options: constructions },
  ], (view, family, construction) => {
    const fits = byFamily.get(family).filter((fit) => [ALL, fit.construction].includes(construction));
    if (!fits.length) {
      view.append("p").text("This construction did not run on these graphs.");
      return;
    }
    scatter(view, {
      title: `Rounds: ${family}`,
      x: { label: "vertices", log: true },
      y: { label: "rounds", log: true },
      series: [...fits.map(growthSeries), ...collectingSeries(fits)],
    });
    table(view, [
      { title: "construction", value: methodOf, prose: true },
      { title: "fitted", value: (fit) => +fit.exponent.toFixed(2) },
      { title: "theorem", value: (fit) => fit.theoremExponent && +fit.theoremExponent.toFixed(2) },
      field("bound"),
    ], fits);
  });
}

function spreadSection() {
  const repeated = d3.groups(done, (row) => JSON.stringify([graphOf(row), methodOf(row)]))
    .flatMap(([, rows]) => (rows.length > 1 ? rows : []));
  if (!repeated.length) {
    section("Spread over seeds", "A spread needs two or more seeds.");
    return;
  }
  const byGraph = d3.group(repeated, graphOf);
  chooser(section("Spread over seeds", "A dot is one seed."), [
    { label: "Graph", options: [...byGraph.keys()], first: fullest(byGraph) },
    { label: "Measure", options: MEASURES.filter((name) => repeated.some((row) => row[name] != null)) },
  ], (view, name, measure) => {
    const items = d3.groups(byGraph.get(name).filter((row) => row[measure] != null), methodOf)
      .map(([label, rows]) => ({ label, values: rows.map((row) => row[measure]) }));
    if (!items.length) return;
    const percents = (values, mean) => values.map((value) => 100 * (value / mean - 1) || 0);
    strips(view, `Spread of ${measure}: ${name}`, `${measure}, in percent above the mean`,
      items.map(({ label, values }) => ({ label, values: percents(values, d3.mean(values)) })));
    const statistics = { least: d3.min, mean: d3.mean, most: d3.max, "standard deviation": d3.deviation };
    table(view, [
      { title: "construction", value: (item) => item.label },
      { title: "seeds", value: (item) => item.values.length },
      ...Object.entries(statistics).map(([title, of]) => ({ title, value: (item) => of(item.values) })),
    ], items);
  });
}

function tableSection() {
  const parent = section("All runs", "Click a heading to sort, or a status for the run's own page.");
  const filter = parent.append("label").text("Filter ").append("input").attr("type", "search");
  const lines = table(parent.attr("id", "runs"), [
    ...["graph", "vertices", "edges", "construction", "parameters", "seed"].map((name) => field(name)),
    field("status", { link: (row) => row.folder && row.folder + "/report.html" }),
    ...[...MEASURES, "verified", "instance"].map((name) => field(name)),
  ], runs);
  filter.on("input", function () {
    const wanted = this.value.toLowerCase().split(/\s+/);
    lines.property("hidden", (row) =>
      !wanted.every((word) => words(graphOf(row), methodOf(row), row.status).toLowerCase().includes(word)));
  });
}

main.append("p").text(`A study by lightnet ${data.version}.`);
alarmSections();
tradeOffSection();
growthSection();
spreadSection();
tableSection();
section("The study file").append("pre").text(data.source);
