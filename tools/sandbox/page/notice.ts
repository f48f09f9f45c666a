export function element<T extends HTMLElement>(selector: string): T {
  const found = document.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** Shows a message under the top bar until it is dismissed or replaced. */
export function showNotice(message: string, kind: "note" | "warning" | "failure" = "note"): void {
  const notice = element("#notice");
  notice.hidden = message === "";
  notice.className = kind;
  element("#notice p").textContent = message;
  element("#notice button").onclick = () => showNotice("");
}
