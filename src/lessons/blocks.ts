import type { Blockquote, Code, Nodes, RootContent } from 'mdast';
import { readExercise } from './exercise';
import { readFence, type RunnableFence } from './fence';
import { readInline, type Reference } from './inline';
import { plainText, type Block, type Example, type Exercise, type Prediction } from './lesson';
import { commentText, lineOf, reject } from './markdown';
import { readPrediction } from './prediction';

/** Converts the blocks of one lesson, and collects what they define and refer to. */
export class BlockReader {
  readonly examples: Example[] = [];
  readonly predictions: Prediction[] = [];
  readonly exercises: Exercise[] = [];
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

  addExample(node: Code, fence: RunnableFence): void {
    const { id, mode, schedule, ends, view, detail, inexact } = fence;
    const setup = fence.setup === null ? undefined : this.setups.get(fence.setup);
    if (fence.setup !== null && setup === undefined) {
      reject(node, `No set-up named "${fence.setup}" is defined above this example.`);
    }
    this.claimId(id, node);
    const program = {
      code: node.value,
      mode,
      ...(setup && { setup }),
      ...(schedule && { schedule }),
    };
    this.examples.push({ id, line: lineOf(node), ends, view, detail, inexact, program });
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
        return this.quote(node);
      case 'code':
        return this.code(node);
      case 'html':
        return commentText(node) === null ? reject(node, 'A lesson cannot hold HTML.') : null;
      default:
        return reject(node, `A lesson cannot hold Markdown of the kind "${node.type}".`);
    }
  }

  private quote(node: Blockquote): Block {
    const lead = leadOf(node);
    if (lead === 'predict') {
      const prediction = readPrediction(node, this);
      this.predictions.push(prediction);
      return { kind: 'prediction', example: prediction.example };
    }
    if (lead === 'exercise') {
      const exercise = readExercise(node, this);
      this.exercises.push(exercise);
      return { kind: 'exercise', example: exercise.example };
    }
    return { kind: 'quote', blocks: this.read(node.children) };
  }

  private code(node: Code): Block | null {
    const fence = readFence(node);
    const code = node.value;
    if (fence.kind === 'plain') return { kind: 'code', code, clojure: node.lang === 'clojure' };
    if (fence.kind === 'setup') {
      if (this.setups.has(fence.id)) reject(node, `The set-up "${fence.id}" is defined twice.`);
      this.setups.set(fence.id, code);
      return null;
    }
    if (fence.kind !== 'example')
      reject(node, `"${fence.kind}" belongs in a quote that starts with **Exercise.**`);
    if (fence.predict) reject(node, '"predict" belongs in a quote that starts with **Predict.**');
    this.addExample(node, fence);
    return { kind: 'example', example: fence.id };
  }
}

/** The bold word that a quote starts with, in lower case. */
function leadOf({ children: [first] }: Blockquote): string | null {
  const lead = first?.type === 'paragraph' ? first.children[0] : null;
  if (lead?.type !== 'strong') return null;
  return plainText(readInline([lead], []))
    .toLowerCase()
    .replace(/\W$/, '');
}
