import type { Blockquote, Code, ListItem, Nodes, RootContent } from 'mdast';
import { readFence } from './fence';
import { readInline, type Reference } from './inline';
import { plainText, type Block, type Choice, type Example, type Prediction } from './lesson';
import { commentText, reject, splitNote } from './markdown';

/** Converts the blocks of one lesson, and collects what they define and refer to. */
export class BlockReader {
  readonly examples: Example[] = [];
  readonly predictions: Prediction[] = [];
  readonly references: Reference[] = [];
  /** Sections and examples become elements of one page, so they share one set of ids. */
  readonly ids = new Set<string>();
  private readonly setups = new Map<string, string>();

  claimId(id: string, node: Nodes): void {
    if (this.ids.has(id)) reject(node, `The id "${id}" is used twice.`);
    this.ids.add(id);
  }

  read(nodes: readonly RootContent[]): Block[] {
    return nodes.flatMap((node) => this.block(node) ?? []);
  }

  private block(node: RootContent): Block | null {
    switch (node.type) {
      case 'paragraph':
        return { kind: 'paragraph', content: readInline(node.children, this.references) };
      case 'heading':
        if (node.depth !== 3) reject(node, 'Use ## for a section and ### inside one.');
        return { kind: 'subheading', content: readInline(node.children, this.references) };
      case 'list': {
        const items = node.children.map((item) => this.read(item.children));
        return { kind: 'list', ordered: node.ordered === true, items };
      }
      case 'table': {
        const rows = node.children.map((row) =>
          row.children.map((cell) => readInline(cell.children, this.references)),
        );
        return { kind: 'table', rows };
      }
      case 'blockquote':
        return isPrediction(node)
          ? this.prediction(node)
          : { kind: 'quote', blocks: this.read(node.children) };
      case 'code':
        return this.code(node, false);
      case 'html':
        return commentText(node) === null ? reject(node, 'A lesson cannot hold HTML.') : null;
      default:
        return reject(node, `A lesson cannot hold Markdown of the kind "${node.type}".`);
    }
  }

  private code(node: Code, predicted: boolean): Block | null {
    const fence = readFence(node);
    const code = node.value;
    if (fence.kind === 'plain') return { kind: 'code', code, clojure: node.lang === 'clojure' };
    if (fence.kind === 'setup') {
      if (this.setups.has(fence.id)) reject(node, `The set-up "${fence.id}" is defined twice.`);
      this.setups.set(fence.id, code);
      return null;
    }

    const { id, mode, ends } = fence;
    if (fence.predict && !predicted) {
      reject(node, '"predict" belongs in a quote that starts with **Predict.**');
    }
    const setup = fence.setup === null ? undefined : this.setups.get(fence.setup);
    if (fence.setup !== null && setup === undefined) {
      reject(node, `No set-up named "${fence.setup}" is defined above this example.`);
    }
    this.claimId(id, node);
    this.examples.push({ id, ends, program: { code, mode, ...(setup && { setup }) } });
    return { kind: 'example', example: id };
  }

  private prediction(quote: Blockquote): Block {
    const at = quote.children.findIndex((node) => node.type === 'code');
    const [code, list, ...reason] = at < 0 ? [] : quote.children.slice(at);
    if (code?.type !== 'code' || list?.type !== 'list' || reason.length === 0) {
      reject(quote, 'A prediction is a question, an example, a list of choices, then the reason.');
    }
    const fence = readFence(code);
    if (fence.kind !== 'example' || !fence.predict) {
      reject(code, 'The example of a prediction needs predict=value, output or lines.');
    }
    if (fence.predict === 'value' && fence.mode === 'script') {
      reject(code, 'A script shows no values, so it cannot have predict=value.');
    }
    const choices = list.children.map(readChoice);
    if (choices.length < 2 || choices.filter(({ right }) => right).length !== 1) {
      reject(list, 'A prediction needs two or more choices, exactly one of them marked [x].');
    }

    this.code(code, true);
    this.predictions.push({
      example: fence.id,
      about: fence.predict,
      question: this.read(quote.children.slice(0, at)),
      choices,
      reason: this.read(reason),
    });
    return { kind: 'prediction', example: fence.id };
  }
}

function isPrediction({ children: [first] }: Blockquote): boolean {
  const lead = first?.type === 'paragraph' ? first.children[0] : null;
  return lead?.type === 'strong' && /^predict\W?$/i.test(plainText(readInline([lead], [])));
}

function readChoice(item: ListItem): Choice {
  const [paragraph] = item.children;
  const [first, ...rest] = paragraph?.type === 'paragraph' ? paragraph.children : [];
  const box = first?.type === 'text' ? /^\[([ x])\] ([^]*)$/i.exec(first.value) : null;
  if (!box) reject(item, 'A choice starts with "[ ] " or "[x] ".');

  const { content, note } = splitNote([{ type: 'text', value: box[2] }, ...rest]);
  const links: Reference[] = [];
  const label = readInline(content, links);
  if (links.length > 0) reject(item, 'A choice is a button, so it cannot hold a link.');
  return { label, claim: note ?? plainText(label), right: box[1] !== ' ' };
}
