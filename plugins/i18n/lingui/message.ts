import { childrenOf, importedName, textOf } from '#api';
import type { Call, Expression, Field, SourceFile } from '#api';

const CHOICE = /^(?:plural|select|selectOrdinal)$/i;
const FORM = /^(?:_\w+|\d+|zero|one|two|few|many|other)$/;

export const isChoice = (name: string): boolean => CHOICE.test(name);

/** Writes the ICU message that a macro stands for. Values and elements with no name are numbered as they come. */
export class MessageWriter {
  readonly #file: SourceFile;
  /** The macros inside this one, which are no messages of their own. */
  readonly nested: Call[] = [];
  #values = 0;
  #elements = 0;

  constructor(file: SourceFile) {
    this.#file = file;
  }

  write(part: string | Expression): string {
    if (typeof part === 'string') return part;
    if (part.kind === 'text') return part.value;
    if (part.kind === 'template' && this.#file.text[part.start] === '`') return this.#all(part.parts);
    if (part.kind !== 'call') return this.#value(part);
    const name = importedName(this.#file, part.callee) ?? '';
    if (isChoice(name) && this.#file.importOf(part.callee)?.source.includes('lingui')) return this.#choice(part, name);
    return part.form === 'element' ? this.#element(part, name) : this.#value(part);
  }

  #all(parts: (string | Expression)[]): string {
    return parts.map((part) => this.write(part)).join('');
  }

  #value(value: Expression): string {
    return `{${this.#nameOf(value)}}`;
  }

  /** `${name}` keeps its name, and `${{ label: value }}` or `${ph({ label: value })}` gives one. */
  #nameOf(value: Expression | undefined): string {
    const labelled = value?.kind === 'call' && importedName(this.#file, value.callee) === 'ph' ? value.args[0] : value;
    if (labelled?.kind === 'name') return labelled.name;
    return (labelled?.kind === 'fields' && labelled.fields[0]?.name) || String(this.#values++);
  }

  #element(element: Call, name: string): string {
    const children = childrenOf(this.#file, element);
    if (name === 'Trans') {
      this.nested.push(element);
      return this.#all(children);
    }
    const index = this.#elements++;
    return children.length > 0 ? `<${index}>${this.#all(children)}</${index}>` : `<${index}/>`;
  }

  #choice(call: Call, macro: string): string {
    this.nested.push(call);
    const isElement = call.form === 'element';
    const [value, table] = isElement ? [call.named.find(({ name }) => name === 'value')?.value] : call.args;
    const fields = table?.kind === 'fields' ? table.fields : call.named;
    const format = macro.toLowerCase();
    const selector = this.#nameOf(value);
    const offset = fields.find(({ name }) => name === 'offset')?.value;
    const options = [
      ...(offset ? [`offset:${textOf(this.#file, offset) ?? this.#file.text.slice(offset.start, offset.end)}`] : []),
      ...fields
        .filter(({ name }) => (isElement ? FORM.test(name) : name !== 'offset'))
        .map((form) => this.#form(form, isElement)),
    ];
    return `{${selector}, ${format}, ${options.join(' ')}}`;
  }

  #form({ name, value }: Field, isAttribute: boolean): string {
    const label = (isAttribute ? name.replace(/^_/, '') : name).replace(/^\d+$/, '=$&');
    return `${label} {${this.write(value)}}`;
  }
}
