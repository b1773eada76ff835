// A study's page.

const runs = data.rows;
const done = runs.filter((row) => row.status === "ok");
const MEASURES = [...Object.keys(data.measures), "additive", "seconds"];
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
    ["failed, late or in violation", failed.length, failed.length > 0],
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

function sheetSection() {
  const titles = data.sheets.map((sheet) => sheet.title);
  const first = d3.greatest(data.sheets.filter(({ name }) => name.startsWith("results")), ({ rows }) => rows.length)?.title;
  chooser(section("Tables"), [{ label: "Table", options: titles, first }], (view, title) => {
    const { note, header, textColumns, rows } = data.sheets[titles.indexOf(title)];
    const box = view.append("div").attr("class", "sheet");
    box.append("p").text(note);
    const number = (text) => (/^-?\d/.test(text) ? parseFloat(text.replaceAll(",", "")) : null);
    table(box, header.map((name, i) => ({
      title: name, text: (row) => row[i], value: (row) => (i < textColumns ? row[i] : number(row[i]) ?? (row[i] || null)),
    })), rows);
  });
}

function figureSections() {
  for (const [name, figures] of d3.group(data.figures, (figure) => figure.section.title)) {
    const bySubject = d3.group(figures, (figure) => figure.subject);
    const size = ([, own]) => d3.sum(own.flatMap((figure) => figure.series), (series) => series.points.length);
    const first = d3.greatest([...bySubject].reverse(), size)[0];
    chooser(section(name, figures[0].section.note), [{ label: "Graphs", options: [...bySubject.keys()], first }],
      (view, subject) => bySubject.get(subject).forEach((figure) => plot(view, figure)));
  }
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
      .map(([method, rows]) => [words(method, measure === "messages" && `(barriers: ${rows[0].barriers})`), rows])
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
    ...[...MEASURES, "verified", "instance"].flatMap((name) => (name === "messages" ? [name, "barriers"] : name))
      .map((name) => field(name)),
  ], runs);
  filter.on("input", function () {
    const wanted = this.value.toLowerCase().split(/\s+/);
    lines.property("hidden", (row) =>
      !wanted.every((word) => words(graphOf(row), methodOf(row), row.status).toLowerCase().includes(word)));
  });
}

main.append("p").text(data.origin);
alarmSections();
sheetSection();
figureSections();
spreadSection();
tableSection();
section("The study file").append("pre").text(data.source);
