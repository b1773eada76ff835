// Text, tables and choices. Whatever comes from the data is set as text, never as markup.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const main = d3.select("main");
d3.select("#waiting").remove();

function show(value) {
  if (value == null) return "";
  if (typeof value !== "number") return String(value);
  if (Math.abs(value) >= 1e15) return d3.format(".3~e")(value);
  return d3.format(Number.isInteger(value) || Math.abs(value) >= 1000 ? ",.0f" : ".4~g")(value);
}

function section(title, note) {
  const parent = main.append("section");
  parent.append("h2").text(title);
  if (note) parent.append("p").text(note);
  return parent;
}

// Each item is [label, value, alarming]; one without a value is left out.
function tiles(items) {
  const tile = main.append("div").attr("class", "tiles").selectAll("div")
    .data(items.filter(([, value]) => value != null)).join("div")
    .attr("class", ([, , alarming]) => (alarming ? "tile alarm" : "tile"));
  tile.append("b").text(([, value]) => show(value));
  tile.append("span").text(([label]) => label);
}

// A table that a click on a heading sorts. A column is {title, value, text, link, prose}.
function table(parent, columns, rows) {
  const element = parent.append("div").attr("class", "scroll").append("table");
  const numeric = new Set(columns.filter((c) => rows.some((r) => typeof c.value(r) === "number")));
  const heads = element.append("thead").append("tr").selectAll("th").data(columns).join("th")
    .classed("number", (column) => numeric.has(column));
  const lines = element.append("tbody").selectAll("tr").data(rows).join("tr");
  for (const column of columns) {
    lines.append("td").classed("number", numeric.has(column)).classed("prose", column.prose)
      .each(function (row) {
        const link = column.link?.(row);
        const cell = link ? d3.select(this).append("a").attr("href", link) : d3.select(this);
        cell.text(column.text?.(row) ?? show(column.value(row)));
      });
  }
  heads.append("button").text((column) => column.title).on("click", function (event, column) {
    const descending = this.parentNode.getAttribute("aria-sort") === "ascending";
    heads.attr("aria-sort", (c) => (c !== column ? null : descending ? "descending" : "ascending"));
    const order = descending ? d3.descending : d3.ascending;
    lines.sort((a, b) => {
      const [x, y] = [column.value(a), column.value(b)];
      return (x == null) - (y == null) || order(x, y) || 0;
    });
  });
  return lines;
}

// A column that shows a field of each row.
function field(name, more) {
  return { title: name, value: (row) => row[name], ...more };
}

// Lists to choose from, each {label, options, first}, above a view that is drawn anew on a change.
function chooser(parent, lists, draw) {
  const selects = lists.map(({ label, options, first }) => {
    const select = parent.append("label").text(label + " ").append("select").on("change", redraw);
    select.selectAll("option").data(options).join("option").text((option) => option);
    return select.property("selectedIndex", Math.max(0, options.indexOf(first)));
  });
  const view = parent.append("div").attr("class", "figures");
  function redraw() {
    view.selectChildren().remove();
    draw(view, ...selects.map((select, i) => lists[i].options[select.property("selectedIndex")]));
  }
  redraw();
}
