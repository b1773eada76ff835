package io.lightnet.internal.report;

/** What a measure or a table's column holds. */
public enum Content {
  TEXT,
  WHOLE,
  REAL,
  FLAG
}
