const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const REFERENCE = /&(?:#x([\da-f]{1,6})|#(\d{1,7})|([\w.-]{1,100}));/gi;
const DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g;

/** How many characters a document's own entities may add to it in all. */
const MAX_EXPANSION = 1_000_000;

/** The entities of one document. External ones are never read, and an unknown one stays as it is written. */
export class Entities {
  readonly #report: (message: string, offset: number) => void;
  readonly #declared = new Map<string, string>();
  #expanded = 0;

  constructor(report: (message: string, offset: number) => void) {
    this.#report = report;
  }

  /** Takes in the declarations of a document type. Each can use those before it. */
  declare(subset: string, offset: number): void {
    for (const { 1: name = '', 2: double, 3: single = '', index } of subset.matchAll(DECLARATION)) {
      this.#declared.set(name, this.decode(double ?? single, offset + index));
    }
  }

  decode(text: string, offset: number): string {
    if (!text.includes('&')) return text;
    return text.replace(REFERENCE, (written, hex?: string, decimal?: string, name?: string) => {
      if (name !== undefined) return PREDEFINED.get(name) ?? this.#expand(name, offset) ?? written;
      const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : written;
    });
  }

  #expand(name: string, offset: number): string | undefined {
    const value = this.#declared.get(name);
    if (value === undefined || this.#expanded > MAX_EXPANSION) return undefined;
    this.#expanded += value.length;
    if (this.#expanded <= MAX_EXPANSION) return value;
    this.#report(`Entities expand to more than ${MAX_EXPANSION} characters`, offset);
    return undefined;
  }
}
