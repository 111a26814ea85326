import { useContext, type MouseEvent, type ReactElement } from 'react';
import type { QuotedFinding } from '../../trace/findings/finding';
import { numeral } from '../../trace/sentence';
import { lessonPath, rootOf, type Page } from '../page/page';
import { PageContext } from '../page/use-page';
import { SentenceText } from './SentenceText';
import './findings.css';

interface FindingsProps {
  readonly findings: readonly QuotedFinding[];
  readonly step: number;
  onStep(step: number): void;
}

/** The same at every step. It stands below the views, so on the first it is right under the narration. */
export function Findings({ findings, step, onStep }: FindingsProps): ReactElement {
  const page = useContext(PageContext);
  const goTo = (target: number, { currentTarget }: MouseEvent): void => {
    onStep(target);
    const head = currentTarget.closest('.tracer')?.querySelector('.tracer-head');
    requestAnimationFrame(() => head?.scrollIntoView({ block: 'nearest' }));
  };
  return (
    <section className="tracer-view" aria-label="Worth noticing">
      <p className="tracer-view-title">
        <b>Worth noticing</b> · about the whole run
      </p>
      <ul className="findings">
        {findings.map((finding) => {
          const { id, title, range, form, text, cure, minor, step: at } = finding;
          const address = page && addressOf(finding, page);
          return (
            <li
              key={`${id} ${range?.from} ${range?.to}`}
              className="finding"
              data-minor={minor}
              aria-current={at === step ? 'step' : undefined}
            >
              <p className="finding-title">
                <span aria-hidden="true">{minor ? 'i' : '!'}</span>
                <strong>{title}</strong>
                {minor && <small>harmless here</small>}
              </p>
              {range && (
                <p className="finding-form">
                  <small>line {range.line}</small> <code>{form}</code>
                </p>
              )}
              <p>
                <SentenceText sentence={text} />
              </p>
              <p>
                <b>What to do.</b> <SentenceText sentence={cure} />
              </p>
              <p className="finding-links">
                {at === null ? (
                  <small>This happened after recording had stopped.</small>
                ) : (
                  <button type="button" className="button" onClick={(click) => goTo(at, click)}>
                    {at === step ? 'This is' : 'Go to'} step {numeral(at + 1)}
                  </button>
                )}
                {address && <a href={address}>Read the lesson</a>}
              </p>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** Null when the course has no such lesson, or it is the one being read. */
function addressOf({ lesson, section }: QuotedFinding, page: Page): string | null {
  if (!('tracks' in page) || (page.kind === 'lesson' && page.lesson.id === lesson)) return null;
  const taught = page.tracks.some((track) => track.lessons.some(({ id }) => id === lesson));
  return taught ? rootOf(page) + lessonPath(lesson) + (section ? `#${section}` : '') : null;
}
