import type { ReactElement } from 'react';
import type { CheckResult } from '../../trace/check';
import type { Checking } from '../example/workbench';

interface CheckResultsProps {
  readonly checking: Checking;
  /** True when the code has been edited since it was checked. */
  readonly stale: boolean;
}

export function CheckResults({ checking, stale }: CheckResultsProps): ReactElement {
  const { results, problem } = checking;
  if (results === null) return <p className={problem ? '' : 'slow'}>{problem ?? 'Checking…'}</p>;
  const failed = results.filter(({ mismatches }) => mismatches.length > 0).length;
  return (
    <>
      <p className="verdict">
        {failed === 0 ? 'Solved.' : 'Not yet.'}{' '}
        {stale && <span className="remark">This is from before your edit.</span>}
      </p>
      <ul className="checks">
        {results.map((result, index) => (
          <Result key={index} result={result} />
        ))}
      </ul>
    </>
  );
}

function Result({ result }: { readonly result: CheckResult }): ReactElement {
  const { label, code, mismatches } = result;
  const passed = mismatches.length === 0;
  return (
    <li data-passed={passed}>
      <span role="img" aria-label={passed ? 'Passed' : 'Failed'}>
        {passed ? '✓' : '✗'}
      </span>
      <div>
        {label}
        {!passed && code !== null && <pre>{code}</pre>}
        {mismatches.map(({ about, expected, actual }) => (
          <dl key={about}>
            <dt className="about">{about}</dt>
            <dt>Expected</dt>
            <dd>{expected}</dd>
            <dt>Actual</dt>
            <dd>{actual}</dd>
          </dl>
        ))}
      </div>
    </li>
  );
}
