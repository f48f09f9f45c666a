import { readTable } from "../../src/input";
import { cellsOf, EXAMPLE, faultsOf, refusal, STACKED_LISTS, TABLE } from "./sheets";

const read = (drawing) => readTable(cellsOf(drawing));

describe("the worked example is read", () => {
  test.each(
    Object.entries({
      "where the costs share the header of the shipment grid": `
      Example 2: Transportation Problem.
      Minimize the costs of shipping goods

      | | Number to ship from plant x to warehouse y (at intersection):
      Plants: | Total | North | Mid | South
      Köln | 3 | 1 | 1 | 1
      Łódź | 3 | 1 | 1 | 1
      | | --- | --- | ---
      Totals: | | 2 | 2 | 2

      | Demands by Whse --> | 4 | 10 | 6
      Plants: | Supply | Shipping costs from plant x to warehouse y (at intersection):
      Köln | 12 | 7 | 4 | 3
      Łódź | 8 | 5 | 5 | 6

      Shipping: | $30 | $12 | $9 | $9`,
      "from such a model once it is solved": `
      | | Number to ship
      Plants: | Total | North | Mid | South
      Köln | 12 | 0 | 6 | 6
      Łódź | 8 | 4 | 4 | 0
      Totals: | | 4 | 10 | 6

      | Demand | 4 | 10 | 6
      Plants: | Supply | Shipping costs
      Köln | 12 | 7 | 4 | 3
      Łódź | 8 | 5 | 5 | 6

      Shipping: | 82 | 20 | 44 | 18`,
      "with lists that have no heading": `
      | North | Mid | South
      Köln | 7 | 4 | 3
      Łódź | 5 | 5 | 6

      Łódź | 8
      Köln | 12

      North | 4
      Mid | 10
      South | 6`,
      "with a list of places and their types": `
      | Köln | Łódź
      North | 7 | 5
      Mid | 4 | 5
      South | 3 | 6

      Ort | Menge | Art
      North | 4 | Kunde
      Mid | 10 | Kunde
      South | 6 | Kunde
      Köln | 12 | Werk
      Łódź | 8 | Werk`,
      "with names in the last column": `
      Supply | South | Mid | North | Plant
      12 | 7 | 4 | 3 | Köln
      8 | 5 | 5 | 6 | Łódź
      | 4 | 10 | 6 | Demand`,
      "with fixed costs amid the costs": `
      | North | Fixed cost | Mid | South | Supply
      Köln | 7 | 500 | 4 | 3 | 12
      Łódź | 5 | 400 | 5 | 6 | 8
      Demand | 4 | | 10 | 6`,
      "with fixed costs and their total amid the costs": `
      | North | Fixed cost | Mid | South | Supply
      Köln | 7 | 500 | 4 | 3 | 12
      Łódź | 5 | 400 | 5 | 6 | 8
      Demand | 4 | 900 | 10 | 6`,
      "with a source called Total Depot": `
      | North | Mid | South | Supply
      Köln | 7 | 4 | 3 | 12
      Total Depot | 5 | 5 | 6 | 8
      Demand | 4 | 10 | 6`,
      "with places called Min and Max": `
      | MIN | Mid | South | Supply
      Min | 7 | 4 | 3 | 12
      Max | 5 | 5 | 6 | 8
      Demand | 4 | 10 | 6`,
      "with a minimum for its demand": `
      | North | Mid | South | Capacity
      Köln | 7 | 4 | 3 | 12
      Łódź | 5 | 5 | 6 | 8
      Minimum quantity | 4 | 10 | 6`,
      "with minimums that are all 0": `${TABLE}

      Minimum | North | Mid | South
      Köln | 0 | 0 | 0
      Łódź | 0 | 0 | 0`,
      "with the minimum cost noted below": `${TABLE}

      Minimum | 82`,
      "with one currency written in several ways": `
      | North | Mid | South | Supply
      Köln | $7 | USD 4 | US$3 | 12
      Łódź | 5 | 5 | 6 | 8
      Demand | 4 | 10 | 6`,
    }),
  )("%s", (_, drawing) => {
    expect(read(drawing).problem).toEqual(EXAMPLE);
  });
});

describe("nothing is passed over in silence:", () => {
  test("a doubt is raised by a source called Total whose supply equals the other's", () => {
    const drawing = `
      | North | Mid | South | Supply
      Shell | 7 | 4 | 3 | 10
      Total | 5 | 5 | 6 | 10
      Demand | 4 | 10 | 6`;
    expect(faultsOf(() => read(drawing))).toEqual(["B3:D3 unclearLayout"]);
  });

  test("a last row that may hold sums raises a doubt", () => {
    const drawing = `
      | | Number to ship
      Plants: | Total | North | Mid | South
      Köln | 12 | 0 | 6 | 6
      Łódź | 8 | 4 | 4 | 0
      Totals: | | 4 | 10 | 6

      | Demand | 4 | 10 | 6
      Plants: | Supply | Shipping costs
      Köln | 12 | 7 | 4 | 3
      Łódź | 8 | 5 | 5 | 6

      Spend | 82 | 20 | 44 | 18`;
    expect(faultsOf(() => read(drawing))).toEqual(["C12:E12 unclearLayout"]);
  });

  test("a second currency is reported", () => {
    const drawing = `
      | North | Mid | South | Supply
      Köln | 7 € | $4 | 3 € | 12
      Łódź | 5 € | 5 € | 6 € | 8
      Demand | 4 | 10 | 6`;
    expect(faultsOf(() => read(drawing))).toEqual(["C2 mixedCurrencies"]);
  });

  test("two kinds of dollar are reported", () => {
    const drawing = `
      | North | Mid | South | Supply
      Köln | $7 | USD 4 | CAD 3 | 12
      Łódź | 5 | 5 | 6 | 8
      Demand | 4 | 10 | 6`;
    expect(faultsOf(() => read(drawing))).toEqual(["D2 mixedCurrencies"]);
  });

  test.each(
    Object.entries({
      "a column of a route list": `
      From | To | Cost | Min
      Köln | North | 7 | 1
      Köln | Mid | 4 | 0
      Köln | South | 3 | 0
      Łódź | North | 5 | 0
      Łódź | Mid | 5 | 2
      Łódź | South | 6 | 0
      ${STACKED_LISTS}`,
      "a grid": `${TABLE}

      Minimum shipments | North | Mid | South
      Köln | 1 | 0 | 0
      Łódź | 0 | 2 | 0`,
      "a sparse grid with a German title": `${TABLE}

      Mindestmengen
      | North | Mid | South
      Köln | 1 | |
      Łódź | | 2 |`,
      "a grid of lower bounds": `${TABLE}

      Lower bounds | North | Mid | South
      Köln | 1 | 0 | 0
      Łódź | 0 | 2 | 0`,
      "a list of their own": `${TABLE}

      Minimum shipments
      From | To | Quantity
      Köln | North | 2`,
      "a row above the demand": `
      | North | Mid | South | Supply
      Köln | 7 | 4 | 3 | 12
      Łódź | 5 | 5 | 6 | 8
      Minimum | 2 | 2 | 2
      Demand | 4 | 10 | 6`,
      "a column of the supply list": `
      | North | Mid | South
      Köln | 7 | 4 | 3
      Łódź | 5 | 5 | 6

      Plant | Supply | Minimum
      Köln | 12 | 2
      Łódź | 8 | 1

      Customer | Demand
      North | 4
      Mid | 10
      South | 6`,
    }),
  )("minimums in %s are refused", (_, drawing) => {
    expect(refusal(() => read(drawing)).faults).toMatchObject([{ doubt: { kind: "lowerLimits" } }]);
  });

  test("a grid of maximum shipments gives the capacities", () => {
    const drawing = `${TABLE}

      Maximum shipments | North | Mid | South
      Köln | 9 | 9 | 9
      Łódź | 9 | 9 | 9`;
    expect(read(drawing)).toMatchObject({
      problem: {
        capacities: [
          [9, 9, 9],
          [9, 9, 9],
        ],
      },
    });
  });
});
