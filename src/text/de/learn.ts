import type { learn as english } from "../en/learn";
import { format } from "./format";

const { number: n, list } = format;

export const learn: typeof english = {
  modes: { steps: "Schritte", practice: "Üben", check: "Mein Plan" },
  modesLabel: "Lernwege",
  method: "Verfahren",
  needsProblem:
    "Wählen Sie zuerst ein Problem: Klicken Sie in Ihre Tabelle und übernehmen Sie sie, oder fügen Sie das Beispiel ein.",
  tooLarge: (routes, lines) =>
    `Die Schritte werden für bis zu ${n(routes)} Verbindungen und insgesamt ${n(lines)} Anbieter und Nachfrager gezeigt. Ein Protokoll dieses Problems erhalten Sie über „Iterationen schreiben“ in den Optionen.`,

  tableau: {
    label: "Tableau. Mit den Pfeiltasten bewegen, mit der Eingabetaste ein Feld wählen.",
    unitValue: (objective, value) => `${objective === "min" ? "Kosten" : "Gewinn"} ${value}`,
    basic: (amount) => `Basisvariable, Menge ${n(amount)}`,
    full: (amount) => `ausgelastet mit ${n(amount)}`,
    plus: "Plus-Ecke",
    minus: "Minus-Ecke",
    struck: "gestrichen",
    left: "Rest",
    penalty: "Differenz",
  },

  player: {
    first: "Erster Schritt",
    back: "Zurück",
    forward: "Weiter",
    last: "Letzter Schritt",
    slider: "Schritt",
    openingStep: (step, count) => `Eröffnung, Schritt ${n(step)} von ${n(count)}`,
    tip: "Wählen Sie eine Nichtbasisvariable, um ihren Zyklus und ihre Summe zu sehen.",
    isBasic: (route) => `${route} ist eine Basisvariable und hat keinen eigenen Zyklus.`,
    writeOpening: "Eröffnung als Blatt schreiben",
  },

  practice: {
    ask: {
      entering: "Welches Feld soll in die Basis? Oder ist der Plan optimal?",
      loop: "Bilden Sie den Zyklus: Wählen Sie seine nächste Ecke.",
      amount: "Wie viel lässt sich im Zyklus verschieben?",
      leaving: "Welches Feld verlässt die Basis?",
      done: "Sie sind am Ziel.",
    },
    hints: {
      entering: (objective) =>
        `Suchen Sie ein Feld mit ${objective === "min" ? "negativem" : "positivem"} k_ij; bei einem ausgelasteten Feld ist es umgekehrt. Gibt es keins, ist der Plan optimal.`,
      loop: "Gehen Sie entlang einer Zeile oder Spalte zu einer Basisvariable und biegen Sie dort ab. Felder dürfen übersprungen werden. Von jeder Ecke muss es zu einer Basisvariable weitergehen.",
      amount:
        "Achten Sie auf die Minus-Ecken: Keine darf unter 0 fallen. Und keine Plus-Ecke darf ihre Kapazität überschreiten.",
      leaving: "Es ist eine Ecke, die durch die Verschiebung auf 0 fällt oder ihre Kapazität erreicht.",
    },
    isOptimal: "Plan ist optimal",
    amount: "Menge",
    check: "Prüfen",
    hint: "Tipp",
    showMe: "Vormachen",
    restart: "Von vorn",
    showK: "k_ij zeigen",
    right: "Richtig.",
    wrong: "Nicht ganz.",
    shown: "So geht es:",
    notANumber: "Geben Sie eine Zahl ein, etwa 4.",

    enters: (route, k) => `${route} hat k = ${k} und verbessert den Plan.`,
    steeper: (route, k) => `Die meisten Bücher nähmen ${route} mit k = ${k}, aber Ihre Wahl geht auch.`,
    corner: (route, gains) => `${route} ist eine ${gains ? "Plus" : "Minus"}-Ecke.`,
    loopClosed: "Damit ist der Zyklus geschlossen.",
    moves: (amount) =>
      amount === 0
        ? "Es lässt sich nichts verschieben, aber die Basis ändert sich."
        : `Verschoben wird genau die Menge ${n(amount)}.`,
    leaves: (route) => `${route} verlässt die Basis.`,
    tied: (routes) => `Auch ${list(routes)} ${routes.length === 1 ? "wäre" : "wären"} richtig gewesen.`,
    alreadyBasic: (route) => `${route} ist schon eine Basisvariable. Wählen Sie eine Nichtbasisvariable.`,
    noImprovement: (route, k) => `${route} hat k = ${k} und würde das Ergebnis nicht verbessern.`,
    notOptimal: "Mindestens ein Feld kann den Plan noch verbessern.",
    notBasic: (route) => `${route} ist keine Basisvariable. Nach der ersten ist jede Ecke eine.`,
    alreadyTraced: (route) => `${route} gehört schon zum Zyklus.`,
    deadEnd: (route) => `${route} ist eine Sackgasse: Von dort führt kein Weg über Basisvariablen zum Anfang zurück.`,
    notInLine: (from, along) =>
      `Die nächste Ecke muss in derselben ${{ row: "Zeile", column: "Spalte", either: "Zeile oder Spalte" }[along]} liegen wie ${from}.`,
    tooMuch: (amount, route, room, gains) =>
      `${n(amount)} ist zu viel: ${route} kann nur ${n(room)} ${gains ? "aufnehmen" : "abgeben"}.`,
    tooLittle: (amount) =>
      `Nach ${n(amount)} hat noch keine Ecke 0 oder ihre Kapazität erreicht. Verschieben Sie so viel wie möglich.`,
    notInLoop: "Dieses Feld gehört nicht zum Zyklus, seine Menge ändert sich also nicht.",
    notBlocking: (route, gains) =>
      gains
        ? `${route} ist eine Plus-Ecke mit freier Kapazität und bleibt.`
        : `${route} trägt nach der Verschiebung noch etwas und bleibt.`,
  },

  exercise: {
    heading: "Neue Übung",
    sources: "Anbieter",
    destinations: "Nachfrager",
    kind: "Art",
    kinds: {
      plain: "Einfach",
      unbalanced: "Unausgeglichen",
      degenerate: "Degeneriert",
      severalOptima: "Mehrere Optima",
    },
    number: "Nummer der Übung",
    numberHint: "Gleiche Nummer, Größe und Art ergeben für alle dieselbe Übung.",
    insert: "Übung einfügen",
  },

  check: {
    intro:
      "Markieren Sie Ihren Plan: Mengen in der Form der Kosten oder eine Liste mit von, nach und Menge. Leere Zellen zählen als 0.",
    field: "Mein Plan",
    button: "Meinen Plan prüfen",
    withoutClosed: "Der Gesamtwert enthält nicht, was über gesperrte Verbindungen geht.",
    startFrom: "Mit meinem Plan beginnen",
    startNote: "Rechnet von Ihrem Plan aus weiter. So folgen Sie einem Buch, das bei Gleichstand anders wählt.",
  },
};
