import type { method as english } from "../en/method";
import { counted, format } from "./format";

const { number: n, list } = format;
const bestOf = { min: "günstigste", max: "einträglichste" };
const moved = (amount: number): string =>
  `Im Zyklus ${amount === 1 ? "wird" : "werden"} ${counted(amount, "Einheit", "Einheiten")}`;

export const method: typeof english = {
  openings: {
    northwest: "Nord-West-Ecken-Verfahren",
    leastCost: "Matrixminimumverfahren",
    rowMinimum: "Zeilenminimum",
    columnMinimum: "Spaltenminimum",
    rowSequence: "Zeilenfolgeverfahren",
    columnSequence: "Spaltenfolgeverfahren",
    rowColumn: "Zeilen-Spalten-Sukzession",
    vogel: "Vogelsche Approximation",
    russell: "Russellsche Approximation",
    sampled: "Minimumverfahren mit Stichprobe",
    given: "Mein eigener Plan",
  },
  rules: {
    mostNegative: "Kleinstes k_ij",
    greatestImprovement: "Größte Verbesserung",
    random: "Zufällig",
    shortlist: "Kandidatenliste",
  },
  largestK: "Größtes k_ij",
  evaluations: { steppingStone: "Zyklenmethode", modi: "MODI-Methode (u und v)" },

  dummySource: "Fiktiver Anbieter",
  dummyDestination: "Fiktiver Nachfrager",
  conventions: {
    dummySource: "Was der fiktive Anbieter liefert, ist ungedeckte Nachfrage.",
    dummyDestination: "Was der fiktive Nachfrager erhält, ist übriges Angebot.",
    closed: {
      min: "M sind die Kosten einer gesperrten Verbindung: mehr als jede Zahl.",
      max: "−M ist der Gewinn einer gesperrten Verbindung: weniger als jede Zahl.",
    },
  },
  supply: "Angebot",
  demand: "Nachfrage",
  total: { min: "Gesamtkosten", max: "Gesamtgewinn" },
  unitValue: { min: "Stückkosten", max: "Stückgewinn" },
  size: (sources, destinations) => `${n(sources)} Anbieter × ${n(destinations)} Nachfrager`,
  iterationCount: (pivots) => `${n(pivots + 1)} (${counted(pivots, "Basistausch", "Basistausche")})`,
  iterationOf: (iteration, count) => `Iteration ${n(iteration)} von ${n(count)}`,

  enters: (route, k) => `${route} wird mit k = ${k} zur Basisvariable.`,
  givesWay: (route, k) => `${route} ist ausgelastet, doch bei k = ${k} lohnt es sich, dort weniger zu liefern.`,
  moves: (amount, leaving) =>
    amount === 0
      ? `Im Zyklus lässt sich nichts verschieben, weil die Basis degeneriert ist; ${leaving} verlässt die Basis.`
      : `${moved(amount)} verschoben, und ${leaving} verlässt die Basis.`,
  movesToBound: (amount) =>
    `${moved(amount)} verschoben. Das ist die ganze Kapazität der Verbindung, daher bleibt die Basis gleich.`,
  tiedLeaving: (routes) =>
    `${list(routes)} ${routes.length === 1 ? "könnte die Basis ebenso verlassen, bleibt" : "könnten die Basis ebenso verlassen, bleiben"} aber darin.`,
  totalChanges: (before, after) =>
    before === after ? `Der Gesamtwert bleibt bei ${before}.` : `Der Gesamtwert geht von ${before} auf ${after}.`,
  byBlandsRule:
    "Die gewählte Regel drehte sich im Kreis, daher wird das erste verbessernde Feld gewählt (Regel von Bland).",
  optimal: (objective, hasFullCells) => {
    const [good, bad] = objective === "min" ? ["negativ", "positiv"] : ["positiv", "negativ"];
    const rule = hasFullCells
      ? `Kein leeres Feld hat ein ${good}es k_ij und kein ausgelastetes ein ${bad}es`
      : `Kein k_ij ist ${good}`;
    return `${rule}, also kann kein Zyklus ${objective === "min" ? "die Kosten senken" : "den Gewinn steigern"}: Dieser Plan ist optimal.`;
  },
  noLoops: "Jedes Feld ist eine Basisvariable, also gibt es keinen anderen Plan: Dieser Plan ist optimal.",
  stuckOnClosed:
    "Kein Zyklus verbessert den Plan, und doch nutzt er eine gesperrte oder ausgelastete Verbindung: Es gibt keinen zulässigen Plan.",

  choices: {
    corner: (route) => `${route} ist das offene Feld links oben.`,
    best: (route, objective, cost) => `${route} ist das ${bestOf[objective]} offene Feld (${cost}).`,
    bestIn: (route, objective, cost, line) => `${route} ist das ${bestOf[objective]} offene Feld in ${line} (${cost}).`,
    penalty: (line, penalty) => `Die größte Differenz, ${penalty}, hat ${line}.`,
    delta: (route, objective, delta) =>
      `${route} hat das ${objective === "min" ? "kleinste" : "größte"} Delta, ${delta}.`,
  },
  row: (name) => `Zeile ${name}`,
  column: (name) => `Spalte ${name}`,
  ships: (amount) => (amount === 0 ? "Es wird Basisvariable mit dem Wert 0." : `Es erhält ${n(amount)}.`),
  strikes: (line) => `Damit wird ${line} gestrichen.`,
  staysOpen: (line) => `Zugleich ist ${line} erschöpft, bleibt aber mit 0 offen.`,
  reachesLimit: "Damit ist die Verbindung ausgelastet.",
};
