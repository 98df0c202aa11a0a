import type { CallNode, TraceResult } from '../../src/graph/results.js';

interface Runner {
  json(...args: string[]): unknown;
}

const mark = ({ confidence }: CallNode) => (confidence === 'possible' ? ' possible' : '');

/** The only root of a name, one call deep: callers as `name file:line` of each call, callees of each definition. */
export function edgesOf(project: Runner, name: string): { callers: string[]; callees: string[] } {
  const { roots } = project.json('search', name, '--trace-all', '--depth', '1') as TraceResult;
  const [root, other] = roots;
  if (!root || other) throw new Error(`${name} has ${roots.length} roots`);
  const { callers = [], callees = [] } = root;
  return {
    callers: callers.flatMap((node) =>
      (node.sites ?? []).map(({ file, line }) => `${node.name} ${file}:${line}${mark(node)}`),
    ),
    callees: callees.map((node) => `${node.name} ${node.file}:${node.line}${mark(node)}`),
  };
}
