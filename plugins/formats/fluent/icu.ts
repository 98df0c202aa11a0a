import type { Expression, PatternElement, Placeable, SelectExpression } from '@fluent/syntax';

const PLURAL_CATEGORY = /^(?:zero|one|two|few|many|other)$/;

/** A pattern in ICU notation. References keep Fluent's spelling, `{ name }`, which the plugin declares as a link. */
export function toIcu(elements: PatternElement[], inPlural = false): string {
  return elements
    .map((element) => (element.type === 'TextElement' ? quote(element.value, inPlural) : placeable(element, inPlural)))
    .join('');
}

function placeable(expression: Expression | Placeable, inPlural: boolean): string {
  switch (expression.type) {
    case 'Placeable':
      return placeable(expression.expression, inPlural);
    case 'StringLiteral':
      return quote(expression.parse().value, inPlural);
    case 'NumberLiteral':
      return expression.value;
    case 'TermReference':
      return `{ -${expression.id.name} }`;
    case 'MessageReference':
      return `{ ${expression.id.name}${expression.attribute ? `.${expression.attribute.name}` : ''} }`;
    case 'SelectExpression':
      return select(expression);
    default:
      return `{${argumentName(expression)}}`;
  }
}

function select({ selector, variants }: SelectExpression): string {
  const isPlural = variants.every(({ key }) => key.type === 'NumberLiteral' || PLURAL_CATEGORY.test(key.name));
  const hasOther = variants.some(({ key }) => key.type === 'Identifier' && key.name === 'other');
  const options = variants.map(({ key, value, default: isDefault }) => {
    const name = key.type === 'Identifier' ? identifier(key.name) : `${isPlural ? '=' : ''}${identifier(key.value)}`;
    return `${isDefault && !hasOther ? 'other' : name} {${toIcu(value.elements, isPlural)}}`;
  });
  return `{${argumentName(selector)}, ${isPlural ? 'plural' : 'select'}, ${options.join(' ')}}`;
}

/** `NUMBER($count)` shows its argument. */
function argumentName(expression: Expression | Placeable | undefined): string {
  if (expression?.type === 'FunctionReference') return argumentName(expression.arguments.positional[0]);
  return expression?.type === 'VariableReference' ? identifier(expression.id.name) : 'value';
}

function identifier(name: string): string {
  return name.replace(/\W/g, '_');
}

function quote(text: string, inPlural: boolean): string {
  return text.replaceAll("'", "''").replace(inPlural ? /[{}#]+/g : /[{}]+/g, "'$&'");
}
