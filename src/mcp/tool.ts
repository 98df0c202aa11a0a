import type { McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import type { LiveIndex } from '../live/live-index.js';
import type { LiveProject } from '../live/live-project.js';
import { shownWarnings } from '../project/project.js';
import { type Found, PAGING, pageOf } from './page.js';
import { narrowed, SCOPE } from './scope.js';

const COMMON = z.object({ ...SCOPE, ...PAGING });
const READ_ONLY = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };

interface ToolSpec<Shape extends z.ZodRawShape> {
  name: string;
  description: string;
  input: Shape;
  find(live: LiveIndex, input: z.output<z.ZodObject<Shape>> & z.output<typeof COMMON>): Promise<Found>;
}

export type Tool = (server: McpServer, project: LiveProject) => void;

/** Gives a tool what all have: scope, paging, and an answer in JSON. The SDK turns an error into the tool's answer. */
export function defineTool<Shape extends z.ZodRawShape>({ name, description, input, find }: ToolSpec<Shape>): Tool {
  const inputSchema: z.ZodType = z.strictObject({ ...input, ...COMMON.shape });
  return (server, project) => {
    server.registerTool(name, { description, inputSchema, annotations: READ_ONLY }, async (checked, { mcpReq }) => {
      const given = checked as Parameters<typeof find>[1];
      const page = await project.ask(async (live) => {
        const found = await find(await narrowed(live, given), given);
        return pageOf(found, given, shownWarnings(live.index.project));
      }, mcpReq.signal);
      return { content: [{ type: 'text', text: JSON.stringify(page) }] };
    });
  };
}
