import type { Blockquote, ListItem } from 'mdast';
import type { BlockReader } from './blocks';
import { readFence } from './fence';
import { readInline, type Reference } from './inline';
import { plainText, type Choice, type Prediction } from './lesson';
import { reject, splitNote } from './markdown';

export function readPrediction(quote: Blockquote, reader: BlockReader): Prediction {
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

  reader.addExample(code, fence);
  return {
    example: fence.id,
    about: fence.predict,
    question: reader.read(quote.children.slice(0, at)),
    choices,
    reason: reader.read(reason),
  };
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
