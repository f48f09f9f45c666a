/** Finds names as people retype them: case, spaces and closing punctuation do not count, unless they tell two apart. */
export class NameIndex {
  private readonly exact = new Map<string, number>();
  private loose?: Map<string, number>;

  constructor(private readonly names: string[]) {
    for (let index = names.length - 1; index >= 0; index--) {
      if (names[index] !== "") this.exact.set(names[index], index);
    }
  }

  /** The position of the first such name, or -1. */
  find(name: string): number {
    return this.exact.get(name) ?? this.looseIndex().get(nameKey(name)) ?? -1;
  }

  has(name: string): boolean {
    return this.find(name) >= 0;
  }

  private looseIndex(): Map<string, number> {
    if (this.loose) return this.loose;
    const loose = new Map<string, number>();
    for (const name of this.exact.keys()) {
      const key = nameKey(name);
      loose.set(key, loose.has(key) ? -1 : this.find(name));
    }
    loose.delete("");
    return (this.loose = loose);
  }

  get size(): number {
    return this.names.length;
  }
}

export function nameKey(name: string): string {
  return name
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Cc}\p{Cf}]|[.:]\s*$/gu, "");
}

export function sameNames(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((name, index) => name === b[index] || nameKey(name) === nameKey(b[index]));
}
