import type { Link, PhrasingContent } from 'mdast';
import type { Inline, LinkTarget } from './lesson';
import { commentText, lineOf, reject } from './markdown';
import { parseStepMark } from './step-mark';

/** A link and where it was written, kept to check that it leads somewhere. */
export interface Reference {
  readonly target: LinkTarget;
  readonly line: number;
}

/** Converts a run of text, and adds its links to `references`. */
export function readInline(nodes: readonly PhrasingContent[], references: Reference[]): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    switch (node.type) {
      case 'text':
        return node.value ? [{ kind: 'text', text: node.value.replaceAll('\n', ' ') }] : [];
      case 'break':
        return [{ kind: 'text', text: ' ' }];
      case 'inlineCode':
        return [{ kind: 'code', text: node.value.replaceAll('\n', ' ') }];
      case 'emphasis':
      case 'strong':
        return [{ kind: node.type, content: readInline(node.children, references) }];
      case 'link': {
        const target = readTarget(node);
        references.push({ target, line: lineOf(node) });
        return [{ kind: 'link', target, content: readInline(node.children, references) }];
      }
      case 'html':
        if (commentText(node) !== null) return [];
        return reject(node, 'A lesson cannot hold HTML. Put backticks around code.');
      default:
        return reject(node, `A lesson cannot hold Markdown of the kind "${node.type}".`);
    }
  });
}

function readTarget(node: Link): LinkTarget {
  const { url, title } = node;
  if (/^https?:\/\//.test(url)) return { kind: 'web', url };
  if (url.startsWith('#')) {
    if (!title) return { kind: 'anchor', id: url.slice(1) };
    const mark = parseStepMark(title);
    if (!mark) reject(node, `"${title}" is not a step mark, such as "output 2".`);
    return { kind: 'step', example: url.slice(1), mark };
  }
  const lesson = /^(?:[\w.-]+\/)*([a-z0-9-]+)\.md(?:#(.+))?$/.exec(url);
  if (lesson) return { kind: 'lesson', lesson: lesson[1], id: lesson[2] ?? null };
  return reject(node, `A link leads to "#id", a lesson's .md file or a web page, not to "${url}".`);
}
