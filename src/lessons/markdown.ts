import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { frontmatter } from 'micromark-extension-frontmatter';
import { gfmTable } from 'micromark-extension-gfm-table';
import { LessonError } from './lesson-error';

export function parseMarkdown(text: string): RootContent[] {
  return fromMarkdown(text, {
    extensions: [frontmatter(), gfmTable()],
    mdastExtensions: [frontmatterFromMarkdown(), gfmTableFromMarkdown()],
  }).children;
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

export function reject(node: Nodes, reason: string): never {
  throw new LessonError(lineOf(node), reason);
}

/** The text of an HTML comment, which is the only HTML that a lesson may hold. */
export function commentText(node: Nodes | undefined): string | null {
  if (node?.type !== 'html') return null;
  return /^<!--((?:(?!-->)[^])*)-->$/.exec(node.value.trim())?.[1].trim() ?? null;
}

/** Takes a closing `<!-- note -->` off a line. Code hosts hide such notes. */
export function splitNote(nodes: readonly PhrasingContent[]): {
  content: PhrasingContent[];
  note: string | null;
} {
  const note = commentText(nodes.at(-1));
  const content = note === null ? [...nodes] : nodes.slice(0, -1);
  const last = content.at(-1);
  if (last?.type === 'text') content[content.length - 1] = { ...last, value: last.value.trimEnd() };
  return { content, note };
}
