import { useEffect, type ReactElement } from 'react';
import { Example } from '../example/Example';
import { useActions } from '../example/use-workbench';
import { lessonPath, type Outline } from '../page/page';
import { DEMO, DEMO_STEP } from './demo';
import { TrackList } from './TrackList';

export function Home({ outline: { tracks, guides } }: { readonly outline: Outline }): ReactElement {
  const { stepThrough } = useActions();
  useEffect(() => {
    // Someone who came for the list of lessons should not have it pushed down by the tracer.
    if (!location.hash) stepThrough(DEMO.id, DEMO_STEP);
  }, [stepThrough]);

  return (
    <>
      <div className="hero">
        <h1>
          See when your Clojure <em>really</em> runs
        </h1>
        <p className="lead">
          Lazy sequences, delays and futures do their work somewhere other than where you wrote it.
          Each lesson here takes a question that people really ask, and lets you change the code and
          watch the answer happen, step by step.
        </p>
        <p className="ways-in">
          {guides.some(({ id }) => id === 'start') && (
            <a className="button primary" href={lessonPath('start')}>
              Start here
            </a>
          )}
          <a className="button" href="#lessons">
            Find your question
          </a>
        </p>
        <Example id={DEMO.id} label="Code of the example" />
      </div>
      <TrackList tracks={tracks} />
      <p className="small-print">
        Code runs in your browser, on an evaluator that follows Clojure on the JVM. Threads and the
        clock are simulated, so the same code always gives the same steps.
      </p>
    </>
  );
}
