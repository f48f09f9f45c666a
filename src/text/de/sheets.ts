import type { sheets as english } from "../en/sheets";
import { format } from "./format";

const { number: n } = format;

export const sheets: typeof english = {
  from: "Von",
  to: "Nach",
  amount: "Menge",
  route: "Verbindung",
  source: "Anbieter",
  destination: "Nachfrager",
  noLimit: "unbegrenzt",

  allocation: {
    name: "Transportplan",
    title: "Optimaler Transportplan",
    partialName: "Teilplan",
    partialTitle: "Bester Plan für das, was lieferbar ist",
    matrixName: "Ganze Matrix",
    matrixNote: "Anbieter und Nachfrager wie im Transportplan. Ein leeres Feld ist eine ungenutzte Verbindung.",
    transport: { min: "Transportkosten", max: "Transportgewinn" },
    shortageCost: "Fehlmengenkosten",
    surplusCost: "Überschusskosten",
    opening: "Eröffnungslösung",
    usesClosed: "nicht zulässig",
    saving: { min: "Ersparnis", max: "Mehrgewinn" },
    iterations: "Iterationen",
    plan: "Transportmengen",
    shipped: "Geliefert",
    received: "Erhalten",
    unused: "Übrig",
    unmet: "Fehlmenge",
    perUnit: "Kosten je Einheit",
    routes: "Genutzte Verbindungen",
    routeTotal: { min: "Kosten", max: "Gewinn" },
    capacity: "Kapazität",
    unitValues: { min: "Stückkosten", max: "Stückgewinne" },
    inFull: "vollständig",
    legend: "Genutzte Verbindungen sind fett. Summen sind Formeln und rechnen mit, wenn Sie eine Menge ändern.",
    closedLegend: "M steht für eine gesperrte Verbindung.",
  },

  iteration: {
    name: (iteration) => `Iteration ${iteration}`,
    allName: "Iterationen",
    legend: (objective) =>
      `In jedem Feld ${objective === "min" ? "stehen rechts oben die Stückkosten" : "steht rechts oben der Stückgewinn"}. Eine Basisvariable ist hinterlegt und zeigt ihre Menge fett, auch eine 0. Jedes andere Feld zeigt links unten kursiv sein k_ij. + und − markieren den Zyklus.`,
    fullLegend: "„max“ markiert eine ausgelastete Verbindung.",
    entersMark: "kommt",
    leavesMark: "geht",
    fullMark: "max",
    entering: "Neue Basisvariable",
    loop: "Zyklus",
    moved: "Verschobene Menge",
    leaving: "Verlässt die Basis",
    newTotal: "Neuer Gesamtwert",
    sums: "k_ij und Zyklus jeder Nichtbasisvariable",
  },

  log: {
    name: "Protokoll",
    title: "Jeder Basistausch",
    iteration: "Iteration",
    total: "Gesamtwert",
    enters: "Kommt",
    moves: "Menge",
    leaves: "Geht",
    optimal: "optimal",
  },

  opening: {
    name: "Eröffnung",
    title: (opening) => `Eröffnungsverfahren: ${opening}`,
    step: "Schritt",
    why: "Begründung",
    penalties: "Differenzen vor jedem Schritt",
    penaltiesNote:
      "Die Differenz einer Zeile oder Spalte ist der Abstand ihrer zwei besten offenen Felder. Die gewählte ist fett.",
    deltas: (step) => `Deltas vor Schritt ${n(step)}`,
    deltasNote:
      "Das Delta eines Felds ist sein Wert abzüglich des schlechtesten offenen Werts seiner Zeile und seiner Spalte. Das gewählte ist fett.",
    worst: "Schlechtester",
  },

  sensitivity: {
    name: "Sensitivität",
    title: "Sensitivitätsbericht",
    intro:
      "Jede Zahl gilt für eine einzelne Änderung bei sonst gleichen Daten und entspricht dem, was erneutes Lösen ergäbe.",
    amounts: "Was eine Einheit mehr oder weniger wert ist (Schattenpreise)",
    amountsNote:
      "Die Änderung des Gesamtwerts je Einheit, und für wie viele Einheiten sie gilt. Stört eine Änderung das Gleichgewicht, bleibt Angebot übrig oder Nachfrage offen. „Nicht möglich“ heißt, dass es keinen zulässigen Plan gäbe oder die Menge schon 0 ist.",
    more: "Eine Einheit mehr",
    less: "Eine Einheit weniger",
    holdsFor: "Gilt für",
    impossible: "nicht möglich",
    atLeast: (units) => `mindestens ${n(units)}`,
    routes: { min: "Spielraum der Stückkosten", max: "Spielraum der Stückgewinne" },
    routesNote: "Der Plan bleibt optimal, solange der Wert einer Verbindung zwischen Unter- und Obergrenze liegt.",
    someRoutes: (listed, open) =>
      `Von ${n(open)} offenen Verbindungen sind ${n(listed)} aufgeführt: zuerst die genutzten, dann die mit dem kleinsten k_ij.`,
    reducedCost: "k_ij (reduzierte Kosten)",
    lowest: "Untergrenze",
    highest: "Obergrenze",
    decrease: "Zulässige Abnahme",
    increase: "Zulässige Zunahme",
  },

  otherPlans: {
    name: "Weitere Pläne",
    title: "Weitere optimale Pläne",
    intro: (count, most) =>
      `Plan 1 ist der Transportplan. ${count === 1 ? "Ein weiterer wird" : `${n(count)} weitere werden`} gezeigt (gesucht werden bis zu ${n(most)}). Auch jede Mischung daraus ist optimal. Mengen, die von Plan 1 abweichen, sind fett.`,
    onlyDifferences: "Aufgeführt sind nur die Verbindungen, auf denen sich die Pläne unterscheiden.",
    plan: (number) => `Plan ${number}`,
    freeRoutes: {
      min: "Ungenutzte Verbindungen, die sich ohne Mehrkosten nutzen ließen",
      max: "Ungenutzte Verbindungen, die sich ohne Gewinneinbuße nutzen ließen",
    },
    someFreeRoutes: (listed, count) => `Aufgeführt sind die ersten ${n(listed)} von ${n(count)}.`,
  },

  comparison: {
    name: "Eröffnungen im Vergleich",
    title: "Eröffnungsverfahren im Vergleich",
    intro: (optimum, rule) =>
      `Jede Eröffnung endet beim Optimum ${n(optimum)}. Auswahlregel: ${rule}. Die Eröffnungslösung ist Iteration 1.`,
    opening: "Eröffnungsverfahren",
    gap: "Abstand zum Optimum",
    share: "Abstand in % vom Optimum",
    closedNote:
      "„Nicht zulässig“ heißt, dass die Eröffnung eine gesperrte oder ausgelastete Verbindung nutzen musste. Die Iterationen beheben das, aber für das Diagramm fehlt ein Startwert.",
    chart: "Wo jede Eröffnung beginnt und wie lange sie braucht",
    startingTotal: "Startwert",
  },

  example: {
    name: "Beispiel",
    title: "Rechenbeispiel",
    intro: "Stückkosten, rechts das Angebot jedes Anbieters, unten der Bedarf jedes Nachfragers.",
    credit: "Aus dem Wikipedia-Artikel „Zyklenmethode“.",
    exerciseName: "Übung",
    exerciseTitle: (number) => `Übung ${number}`,
    task: "Bestimmen Sie den günstigsten Plan. Beginnen Sie in der Nord-West-Ecke.",
  },
};
