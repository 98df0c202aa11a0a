import { type Call, dottedName, nameOf, type SourceFile } from '#api';
import { isFunction, isType } from '../code/outline.js';
import { doubted, flatMapInTurn, type Meaning, type Resolving, UNKNOWN, type Use } from './meaning.js';
import { chooseOverloads, isConstructor } from './overloads.js';
import { resultOf } from './types.js';

/** What the result of a call can be. */
export async function valuesOfCall(resolver: Resolving, file: SourceFile, call: Call, use: Use): Promise<Meaning[]> {
  const { callee, form } = call;
  const { forwarders, wrappers } = resolver.code.rulesOf(file);
  const name = nameOf(callee) ?? '';
  if (form === 'index' || form === 'element') return UNKNOWN;
  if (dottedName(callee) === 'super') return resolver.evaluate(file, callee);
  const wrapped = wrappers?.includes(name) ? await functionGivenTo(resolver, file, call) : undefined;
  if (wrapped) return wrapped;

  const callees = await resolver.callee(file, call);
  const defined = callees.filter((meaning) => meaning.kind === 'definition');
  const isForwarder = forwarders?.includes(name) && !defined.some(({ definition }) => definition.name === name);
  if (isForwarder && callee.kind === 'member') return resolver.evaluate(file, callee.object, use);

  const chosen = [
    ...chooseOverloads(resolver.code, defined, file, call),
    ...callees.filter(({ kind }) => kind !== 'definition'),
  ];
  const results = await flatMapInTurn(chosen, (meaning) => resultOfCallee(resolver, meaning, call));
  // What is made from a function and then called most likely runs that function.
  const isOpen = use === 'call' && results.every(({ kind }) => kind === 'unknown');
  return isOpen ? doubted((await functionGivenTo(resolver, file, call)) ?? UNKNOWN) : results;
}

async function resultOfCallee(resolver: Resolving, callee: Meaning, call: Call): Promise<Meaning[]> {
  if (callee.kind !== 'definition') {
    const isOutside = callee.kind === 'library' || callee.kind === 'namespace' || callee.kind === 'foreign';
    const isGlobal = callee.kind === 'unknown' && callee.guess?.among === 'scripts';
    return call.form === 'new' && (isOutside || isGlobal) ? [{ kind: 'foreign', type: nameOf(call) }] : UNKNOWN;
  }
  const { file, definition, doubtful } = callee;
  const made = isType(definition) ? definition : isConstructor(resolver.code, callee) ? definition.parent : undefined;
  if (made) return [{ kind: 'instance', file, definition: made, exact: nameOf(call) !== 'this', doubtful }];
  const results = await resultOf(resolver, callee);
  return doubtful ? doubted(results) : results;
}

async function functionGivenTo(resolver: Resolving, file: SourceFile, { args: [first] }: Call) {
  const values = first ? await resolver.evaluate(file, first, 'call') : [];
  const isCallable = (value: Meaning) =>
    value.kind === 'definition' && (isFunction(value.definition) || value.definition.kind === 'class');
  return values.some(isCallable) ? values : undefined;
}
