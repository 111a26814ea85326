import type { ReactElement, ReactNode } from 'react';
import type { Block, Inline, Lesson } from '../../lessons/lesson';
import { StaticCode } from '../editor/StaticCode';
import { Example } from '../example/Example';
import { ExerciseAnswer, PredictionAnswer } from './Answers';
import { ExerciseCard } from './ExerciseCard';
import { InlineText } from './InlineText';
import { PredictionCard } from './PredictionCard';

interface BlocksProps {
  readonly lesson: Lesson;
  readonly blocks: readonly Block[];
}

export function Blocks({ lesson, blocks }: BlocksProps): ReactNode {
  return blocks.map((block, index) => <BlockView key={index} lesson={lesson} block={block} />);
}

function BlockView({ lesson, block }: { lesson: Lesson; block: Block }): ReactElement {
  const nested = (blocks: readonly Block[]): ReactNode => (
    <Blocks lesson={lesson} blocks={blocks} />
  );
  const label = (id: string): string =>
    `Code of example ${lesson.examples.findIndex((example) => example.id === id) + 1}`;

  switch (block.kind) {
    case 'paragraph':
    case 'subheading': {
      const Element = block.kind === 'paragraph' ? 'p' : 'h3';
      return (
        <Element>
          <InlineText content={block.content} />
        </Element>
      );
    }
    case 'list': {
      const List = block.ordered ? 'ol' : 'ul';
      return (
        <List>
          {block.items.map((item, index) => (
            <li key={index}>{nested(item)}</li>
          ))}
        </List>
      );
    }
    case 'quote':
      return <blockquote>{nested(block.blocks)}</blockquote>;
    case 'code':
      if (block.clojure) return <StaticCode code={block.code} />;
      return <pre className="code">{block.code}</pre>;
    case 'table':
      return (
        <div className="table" tabIndex={0} role="group" aria-label="Table">
          <table>
            <thead>
              <Row cells={block.rows[0]} Cell="th" />
            </thead>
            <tbody>
              {block.rows.slice(1).map((cells, index) => (
                <Row key={index} cells={cells} Cell="td" />
              ))}
            </tbody>
          </table>
        </div>
      );
    case 'example':
      return <Example id={block.example} label={label(block.example)} />;
    case 'exercise': {
      const exercise = lesson.exercises.find(({ example }) => example === block.example)!;
      return (
        <>
          <ExerciseCard exercise={exercise} label={label(block.example)} render={nested} />
          <ExerciseAnswer exercise={exercise} render={nested} />
        </>
      );
    }
    case 'prediction': {
      const prediction = lesson.predictions.find(({ example }) => example === block.example)!;
      return (
        <>
          <PredictionCard
            prediction={prediction}
            label={label(block.example)}
            question={nested(prediction.question)}
            reason={nested(prediction.reason)}
          />
          <PredictionAnswer prediction={prediction} render={nested} />
        </>
      );
    }
  }
}

function Row({ cells, Cell }: { cells: Inline[][]; Cell: 'th' | 'td' }): ReactElement {
  return (
    <tr>
      {cells.map((content, index) => (
        <Cell key={index}>
          <InlineText content={content} />
        </Cell>
      ))}
    </tr>
  );
}
