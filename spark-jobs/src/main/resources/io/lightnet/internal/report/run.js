// A run's page.

const { graph, result, guarantee, measured, congest } = data.report;
// The lightness of edges that are too few or too light to span the graph means nothing.
const maySpan = result.edges >= graph.vertices - graph.components && result.weight >= graph.mstWeight;
const lightness = maySpan ? result.lightness : null;
const capital = (text) => text[0].toUpperCase() + text.slice(1);

function heading() {
  const { parameters, variant, seed, engine } = data.report;
  const settings = Object.entries({ ...parameters, variant, seed, engine });
  main.append("p").text(settings.filter(([, v]) => v != null).map((pair) => pair.join(" ")).join(", "));
  // A net or an estimate has no edges to speak of, only further facts.
  const facts = Object.entries(result).filter(([name]) => !["edges", "weight", "lightness"].includes(name));
  const size = [[`edges kept, of ${show(graph.edges)}`, result.edges], ["lightness", lightness]];
  tiles([
    ["vertices", graph.vertices],
    ...(result.edges === 0 && facts.length ? facts : size),
    [measured?.method === "exact" ? "stretch" : "stretch in a sample", measured?.stretch],
    ["CONGEST rounds", congest?.rounds],
    ["messages", congest?.messages],
  ]);
}

function verdict() {
  if (!measured) return "Nothing was verified.";
  if (measured.violation) return "Verification found a violation: " + measured.violation;
  return measured.method === "exact"
    ? `Verified exactly (${show(measured.checked)} checked).`
    : `No violation in a sample of ${show(measured.checked)}. A sample is no proof.`;
}

function guaranteeSection() {
  const parent = section("Guarantee and measurement", data.promise && `${capital(data.promise)}.`);
  if (data.report.guaranteeEmpty) {
    parent.append("p").append("strong").text(
      "The guarantee on distances is empty on this graph: any minimum spanning forest meets it. " +
      "Judge the result by what was measured.");
  }
  parent.append("p").text(verdict());
  const names = Object.keys({ ...guarantee, ...measured })
    .filter((name) => !["method", "checked", "violation"].includes(name))
    .filter((name) => (guarantee?.[name] ?? measured?.[name]) != null);
  if (names.length) {
    table(parent, [
      { title: "measure", value: (name) => name },
      ...(guarantee ? [{ title: "guaranteed at most", value: (name) => guarantee[name] }] : []),
      { title: "worst measured", value: (name) => measured?.[name] },
    ], names);
  }
  if (data.stretches.length) {
    parent.append("p").text(
      `The stretch of ${show(data.sampledEdges)} edges of the input, from a seeded sample of ` +
      `vertices: median ${show(d3.median(data.stretches))}, ` +
      `99th percentile ${show(d3.quantile(data.stretches, 0.99))}.`);
    histogram(parent.append("div").attr("class", "figures"), "Distribution of stretch",
      "distance in the result / weight of the edge", data.stretches,
      guarantee.additive === 0 ? guarantee.stretch : null);
  }
}

function phaseSection() {
  const parent = section("Rounds and messages",
    `${show(congest.activeRounds)} active, ${show(congest.idleRounds)} idle and ` +
    `${show(congest.synchronizationRounds)} synchronization rounds. ` +
    `The most 64-bit words in a message: ${congest.maxWordsPerMessage}.`);
  const figures = parent.append("div").attr("class", "figures");
  for (const measure of congest.phases.length ? ["rounds", "messages"] : []) {
    bars(figures, capital(measure) + " by phase", measure,
      congest.phases.map((phase) => ({ label: phase.name, value: phase[measure] })));
  }
}

function drawingSection() {
  const { drawing } = data;
  if (!drawing) {
    section("Drawing", "The graph is too large or the result too dense to be drawn.");
    return;
  }
  const notes = [
    "The input is grey and the result blue.",
    drawing.centres.length && "Red marks the vertices that the others are assigned to.",
    drawing.edgesPerVertex && `Of the input, each vertex's ${drawing.edgesPerVertex} lightest edges are shown.`,
    drawing.x ? "Positions are the input's coordinates." : "Positions are computed from distances in the graph.",
  ];
  const parent = section("Drawing", notes.filter(Boolean).join(" "));
  const suffix = lightness ? `, lightness ${show(lightness)}` : "";
  drawGraph(parent.append("div").attr("class", "figures"),
    `${data.report.construction}: ${show(result.edges)} of ${show(graph.edges)} edges${suffix}`, drawing);
}

function inputSection() {
  const { format, delimiter, header, columns, invertWeights, largestComponent, firstEdges, notes } = data.report.input;
  const how = [
    `Read as ${format}`,
    delimiter && `delimiter ${delimiter}`,
    header != null && (header ? "with a header" : "no header"),
    ...Object.entries(columns).map(([role, column]) => column != null && `${role} ${column}`),
    invertWeights && "weights inverted",
    largestComponent && "largest component",
  ];
  const parent = section("Input", how.filter(Boolean).join(", ") + ".");
  for (const note of notes) parent.append("p").text(note);
  if (firstEdges.length) {
    parent.append("p").text("Its first edges:");
    table(parent, ["source", "target", "weight"].map((title) => ({ title, value: (edge) => edge[title] })), firstEdges);
  }
}

function detailSection() {
  const rows = ["graph", "result", "seconds", "versions"].flatMap((group) =>
    Object.entries(data.report[group]).map(([name, value]) => [`${group}.${name}`, value]))
    .filter(([name]) => maySpan || name !== "result.lightness");
  rows.push(["inputFingerprint", data.report.inputFingerprint]);
  table(section("Details", "Under their names in report.json."),
    ["field", "value"].map((title, i) => ({ title, value: (row) => row[i] })), rows);
}

heading();
guaranteeSection();
if (congest) phaseSection();
drawingSection();
inputSection();
detailSection();
