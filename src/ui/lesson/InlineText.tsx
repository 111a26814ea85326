import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { Inline, LinkTarget } from '../../lessons/lesson';
import { showExample } from '../example/show-example';
import { useActions } from '../example/use-workbench';
import { lessonPath, rootOf } from '../page/page';
import { usePage } from '../page/use-page';

export function InlineText({ content }: { readonly content: readonly Inline[] }): ReactNode {
  return content.map((part, index) => {
    if ('text' in part) {
      return part.kind === 'code' ? <code key={index}>{part.text}</code> : part.text;
    }
    const children = <InlineText content={part.content} />;
    if (part.kind === 'link') {
      return (
        <Link key={index} target={part.target}>
          {children}
        </Link>
      );
    }
    const Element = part.kind === 'strong' ? 'strong' : 'em';
    return <Element key={index}>{children}</Element>;
  });
}

interface LinkProps {
  readonly target: LinkTarget;
  readonly children: ReactNode;
}

function Link({ target, children }: LinkProps): ReactElement {
  const root = rootOf(usePage());
  const actions = useActions();

  switch (target.kind) {
    case 'web':
      return (
        <a href={target.url} rel="noreferrer">
          {children}
        </a>
      );
    case 'anchor':
      return <a href={`#${target.id}`}>{children}</a>;
    case 'lesson': {
      const anchor = target.id === null ? '' : `#${target.id}`;
      return <a href={root + lessonPath(target.lesson) + anchor}>{children}</a>;
    }
    case 'step': {
      const open = (event: MouseEvent): void => {
        event.preventDefault();
        actions.guess(target.example, 'skipped');
        actions.stepThrough(target.example, target.mark);
        showExample(target.example);
      };
      return (
        <a className="step-link" href={`#${target.example}`} title="Show this step" onClick={open}>
          {children}
        </a>
      );
    }
  }
}
