/** The help that Excel shows for the functions. The English help is their JSDoc; the build fails on a gap here. */
export const functionHelp = {
  functions: {
    STEPPINGSTONE: "Löst ein Transportproblem und liefert die optimalen Mengen in der Form der Kostentabelle.",
    "STEPPINGSTONE.COST": "Liefert den Gesamtwert des optimalen Transportplans.",
    "STEPPINGSTONE.ROUTES": "Listet die genutzten Verbindungen des optimalen Plans: von, nach, Menge, Kosten.",
    "STEPPINGSTONE.START": "Liefert die Lösung eines Eröffnungsverfahrens.",
    "STEPPINGSTONE.KIJ": "Liefert die k_ij einer Iteration. Basisvariablen bleiben leer.",
    "STEPPINGSTONE.STEPS": "Listet die Iterationen der Zyklenmethode mit Gesamtwert und Basistausch.",
    "STEPPINGSTONE.PRICES": "Liefert, was eine Einheit mehr oder weniger Angebot oder Nachfrage wert ist.",
    "STEPPINGSTONE.CHECK": "Prüft einen eigenen Plan: zulässig, optimal, Abstand und nächster Schritt.",
  },
  parameters: {
    costs: "Die Stückkosten (x sperrt eine Verbindung), oder die ganze Tabelle mit Angebot und Nachfrage.",
    supply: "Das Angebot jedes Anbieters, als Zeile oder Spalte.",
    demand: "Der Bedarf jedes Nachfragers, als Zeile oder Spalte.",
    opening: 'Das Eröffnungsverfahren, etwa "NW", "Matrixminimum", "Vogel" oder "Russell".',
    objective: '"min" (Standard) oder "max".',
    capacities: "Die Höchstmenge je Verbindung, in der Form der Kosten. Leer heißt unbegrenzt, 0 sperrt.",
    iteration: "Welche Iteration; die erste ist 1. Standard ist die letzte.",
    rule: 'Die Auswahlregel: "mostNegative" (Standard), "greatestImprovement" oder "random".',
    plan: "Die zu prüfenden Mengen, in der Form der Kosten. Leer heißt 0.",
  },
};
