import { hydrateRoot } from 'react-dom/client';
import { EvaluatorClient } from '../worker/client';
import { App } from './page/App';
import { DATA_ID, ROOT_ID, type Page } from './page/page';

const page = JSON.parse(document.getElementById(DATA_ID)!.textContent) as Page;
const evaluator = new EvaluatorClient();

hydrateRoot(document.getElementById(ROOT_ID)!, <App page={page} evaluator={evaluator} />);

// After the editors, which come first; but before the first Run, which should not have to wait.
setTimeout(() => evaluator.warmUp(), 200);
