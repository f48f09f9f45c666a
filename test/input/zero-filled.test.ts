import { readTable } from "../../src/input";
import { cellsOf, EXAMPLE, ROUTES, zeroFilled } from "./sheets";

const read = (drawing) => readTable(cellsOf(drawing));

describe("with 0 for every blank", () => {
  test.each(
    Object.entries({
      "a bare table": `
      7 | 4 | 3 | 12
      5 | 5 | 6 | 8
      4 | 10 | 6 | 0`,
      "a labelled table": `
      0 | North | Mid | South | Supply
      Köln | 7 | 4 | 3 | 12
      Łódź | 5 | 5 | 6 | 8
      Demand | 4 | 10 | 6 | 0`,
      "a table without headings": `
      0 | North | Mid | South | 0
      Köln | 7 | 4 | 3 | 12
      Łódź | 5 | 5 | 6 | 8
      0 | 4 | 10 | 6 | 0`,
      "a table with a title and margins": `
      0 | Freight plan | 0 | 0 | 0 | 0
      0 | 0 | 0 | 0 | 0 | 0
      0 | 0 | North | Mid | South | Capacity
      0 | Köln | 7 | 4 | 3 | 12
      0 | Łódź | 5 | 5 | 6 | 8
      0 | Orders | 4 | 10 | 6 | 0
      0 | 0 | 0 | 0 | 0 | 0`,
      "a table with banners": `
      Freight rates | 0 | 0 | 0 | 0 | 0
      0 | 0 | Destinations | 0 | 0 | 0
      0 | Rates: | North | Mid | South | Output:
      Sources: | Köln | 7 | 4 | 3 | 12
      0 | Łódź | 5 | 5 | 6 | 8
      0 | Demand: | 4 | 10 | 6 | 0`,
      "a table with empty lines inside": `
      0 | North | Mid | South | 0 | Supply
      Köln | 7 | 4 | 3 | 0 | 12
      Łódź | 5 | 5 | 6 | 0 | 8
      0 | 0 | 0 | 0 | 0 | 0
      Demand | 4 | 10 | 6 | 0 | 0`,
      "a Solver model": `
      Unit cost | North | Mid | South | 0 | 0 | 0
      Köln | 7 | 4 | 3 | 0 | 0 | 0
      Łódź | 5 | 5 | 6 | 0 | 0 | 0
      0 | 0 | 0 | 0 | 0 | 0 | 0
      Shipments | North | Mid | South | Shipped | 0 | Supply
      Köln | 0 | 0 | 0 | 0 | <= | 12
      Łódź | 0 | 0 | 0 | 0 | <= | 8
      Received | 0 | 0 | 0 | 0 | 0 | 0
      0 | = | = | = | 0 | 0 | 0
      Demand | 4 | 10 | 6 | 0 | 0 | 0`,
      "a route list above its amounts": `${ROUTES}
      0 | 0 | 0
      Plant | Supply | 0
      Köln | 12 | 0
      Łódź | 8 | 0
      0 | 0 | 0
      Customer | Demand | 0
      North | 4 | 0
      Mid | 10 | 0
      South | 6 | 0`,
      "a route list with merged cells": `
      From | To | Cost
      Köln | North | 7
      0 | Mid | 4
      0 | South | 3
      Łódź | North | 5
      0 | Mid | 5
      0 | South | 6
      0 | 0 | 0
      Plant | Supply | 0
      Köln | 12 | 0
      Łódź | 8 | 0
      0 | 0 | 0
      Customer | Demand | 0
      North | 4 | 0
      Mid | 10 | 0
      South | 6 | 0`,
      "a table with a column of fixed costs": `
      0 | North | Mid | South | Annual fixed operating cost | Supply
      Köln | 7 | 4 | 3 | 500 | 12
      Łódź | 5 | 5 | 6 | 400 | 8
      Demand | 4 | 10 | 6 | 0 | 0`,
    }),
  )("%s is read", (_, drawing) => {
    expect(read(drawing).problem).toEqual(EXAMPLE);
  });

  test("a place with nothing but zeros stays a place", () => {
    const drawing = `
      0 | North | Mid | South | Supply
      D | 0 | 0 | 0 | 0
      Köln | 7 | 4 | 3 | 20
      Demand | 4 | 10 | 6 | 0`;
    expect(read(drawing)).toMatchObject({ problem: { supply: [0, 20] }, sourceNames: ["D", "Köln"] });
  });

  test("a place with nothing but zeros and marks stays a place", () => {
    const drawing = `
      0 | North | Mid | Supply
      Köln | 7 | 4 | 12
      Łódź | x | 0 | 0
      Demand | 6 | 6 | 0`;
    expect(read(drawing)).toMatchObject({
      problem: {
        costs: [
          [7, 4],
          [null, 0],
        ],
        supply: [12, 0],
      },
    });
  });

  test("an amount of 0 is kept in lists that stand side by side", () => {
    const drawing = `
      Cost | North | Mid | 0 | Plant | Supply | 0 | Customer | Demand
      Köln | 7     | 4   | 0 | Köln  | 12     | 0 | Mid      | 0
      0    | 0     | 0   | 0 | 0     | 0      | 0 | North    | 9`;
    expect(read(drawing).problem).toEqual({ costs: [[7, 4]], supply: [12], demand: [9, 0] });
  });

  test("capacities of 0 are kept", () => {
    const drawing = `
      0 | North | Mid | South | Supply
      Köln | 7 | 4 | 3 | 12
      Łódź | 5 | 5 | 6 | 8
      Demand | 4 | 10 | 6 | 0
      0 | 0 | 0 | 0 | 0
      Capacity | North | Mid | South | 0
      Köln | 9 | 9 | 0 | 0
      Łódź | 9 | 9 | 0 | 0`;
    expect(read(drawing)).toMatchObject({
      problem: {
        capacities: [
          [9, 9, 0],
          [9, 9, 0],
        ],
      },
    });
  });
});

test("several free routes at the start of an only source are no margin", () => {
  const drawing = "Cost|North|Mid|South\nKöln|0|0|2\n\nPlant|Supply\nKöln|4\n\nStore|Demand\nSouth|19\nMid|17\nNorth|7";
  expect(readTable(zeroFilled(cellsOf(drawing))).problem).toEqual({
    costs: [[0, 0, 2]],
    supply: [4],
    demand: [7, 17, 19],
  });
});
