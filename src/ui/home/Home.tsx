import { useEffect, type ReactElement } from 'react';
import { Example } from '../example/Example';
import { useActions } from '../example/use-workbench';
import { InlineText } from '../lesson/InlineText';
import { lessonPath, type LessonSummary, type TrackOf } from '../page/page';
import { DEMO, DEMO_STEP } from './demo';

interface HomeProps {
  readonly tracks: readonly TrackOf<LessonSummary>[];
}

export function Home({ tracks }: HomeProps): ReactElement {
  const { stepThrough } = useActions();
  useEffect(() => {
    // Someone who came for the list of lessons should not have it pushed down by the tracer.
    if (!location.hash) stepThrough(DEMO.id, DEMO_STEP);
  }, [stepThrough]);

  return (
    <>
      <h1>See when your Clojure really runs</h1>
      <p className="lead">
        Lazy sequences, delays and futures do their work somewhere other than where you wrote it.
        Each lesson here takes a question that people really ask, and lets you change the code and
        watch the answer happen, step by step.
      </p>
      <Example id={DEMO.id} label="Code of the example" />
      <section id="lessons">
        <h2>Lessons</h2>
        {tracks.map(({ title, lessons }) => (
          <div key={title}>
            <h3 className="caption">{title}</h3>
            <ul className="lesson-list">
              {lessons.map(({ id, title, answer }) => (
                <li key={id}>
                  <a href={lessonPath(id)}>{title}</a>
                  <p>
                    <InlineText content={answer} />
                  </p>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </section>
      <p className="small-print">
        Code runs in your browser, on an evaluator that follows Clojure on the JVM. Threads and the
        clock are simulated, so the same code always gives the same steps.
      </p>
    </>
  );
}
