import type { Binding, Definition, Expression, Field, Import, SourceFile } from '#api';

const BRACKETS = { call: '()', new: '()', index: '[]', pipe: '()', element: '<>', annotation: '()' };
const PREFIXES = { call: '', new: 'new ', index: '', pipe: '|', element: '', annotation: '@' };

/** An expression in a short notation that is the same for every language. `?` is opaque. */
export function show(expression: Expression): string {
  switch (expression.kind) {
    case 'text':
      return expression.symbol ? `:${expression.value}` : `'${expression.value}'`;
    case 'template':
      return `'${expression.parts.map((part) => (typeof part === 'string' ? part : `‹${show(part)}›`)).join('')}'`;
    case 'name':
      return expression.name;
    case 'member':
      return `${show(expression.object)}.${expression.name}`;
    case 'call': {
      const { form, callee, args, named, typeArguments } = expression;
      const [open, close] = BRACKETS[form];
      const inside = [...args.map(show), ...named.map(showField)].join(', ');
      return `${PREFIXES[form]}${show(callee)}${typeArguments ? `<${typeArguments}>` : ''}${open}${inside}${close}`;
    }
    case 'list':
      return `[${expression.items.map(show).join(', ')}]`;
    case 'fields':
      return `{${expression.fields.map(showField).join(', ')}}`;
    case 'choice':
      return `(${expression.options.map(show).join(' | ')})`;
    case 'lambda':
      return `(${expression.parameters.join(', ')}) => ${expression.result ? show(expression.result) : '…'}`;
    case 'opaque':
      return '?';
  }
}

function showField({ name, value }: Field): string {
  return `${name}: ${show(value)}`;
}

function qualified({ parent, owner, name }: Definition): string {
  return [parent && qualified(parent), owner, name].filter(Boolean).join('.');
}

function showDefinition(definition: Definition): string {
  const { kind, bases, returns } = definition;
  const after = (bases ? ` < ${bases.map(show).join(', ')}` : '') + (returns ? `: ${returns}` : '');
  return `${definition.static ? 'static ' : ''}${kind} ${qualified(definition)}${after}`;
}

function showBinding({ kind, name, position, type, value, path }: Binding): string {
  const source = (value ? ` = ${show(value)}` : '') + (path ? ` at ${path.join('.')}` : '');
  return `${kind}${position === undefined ? '' : ` ${position}`} ${name}${type ? `: ${type}` : ''}${source}`;
}

function showImport({ source, imported, local, exported }: Import): string {
  return `${imported} from ${source}${local ? ` as ${local}` : ''}${exported ? ` exported as ${exported}` : ''}`;
}

/** The facts of a file as lines that a test can state in full. */
export function describeFacts(file: SourceFile) {
  return {
    package: file.package,
    calls: file.calls.map(show),
    members: file.members.map(show),
    strings: file.strings.map(show),
    definitions: file.definitions.map(showDefinition),
    bindings: file.bindings.map(showBinding),
    imports: file.imports.map(showImport),
    exports: file.exports.map(({ name, value }) => `${name} = ${show(value)}`),
    comments: file.comments.map(({ start, end }) => file.text.slice(start, end)),
  };
}
