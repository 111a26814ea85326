/** Times the tracer on traces of the greatest length, in the built site. Run `npm run build` first. */
import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { encodeLink } from '../src/share/link';
import { MAX_EVENTS } from '../src/trace/events';
import { findChromium } from './chromium.js';

const PROGRAMS = {
  'one long pipeline': '(count (filter odd? (map inc (range 1000000))))',
  'thousands of rows': '(dotimes [n 20000] (first (map inc (list n))))',
  'thousands of cards': '(run! deref (mapv #(delay %) (range 20000)))',
  'thousands of threads':
    '(dotimes [_ 40] (run! deref (mapv #(future (Thread/sleep %)) (range 1 251))))',
};
const MOVES = 100;

/** Milliseconds from each change of the slider to the end of the frame that shows it. */
function timeMoves(page: Page, targets: number[]): Promise<number[]> {
  return page.getByRole('slider', { name: 'Step' }).evaluate(async (slider, steps) => {
    const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!;
    const times = [];
    for (const step of steps) {
      const start = performance.now();
      setValue.call(slider, step);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      times.push(performance.now() - start);
      const shown = slider.getAttribute('aria-valuetext')!.replaceAll(',', '');
      if (!shown.startsWith(`Step ${step} `)) throw new Error(`Wanted step ${step}: ${shown}`);
    }
    return times;
  }, targets);
}

/** Adds the processor time of the page's thread, which other work on the machine hardly changes. */
async function measure(page: Page, targets: number[]): Promise<string> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  const before = await busy();
  const times = await timeMoves(page, targets);
  const processor = ((await busy()) - before) / targets.length;
  await devtools.detach();
  return `${summary(times)} (${processor.toFixed(1)})`;
}

function summary(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0);
  return `${at(0.5)} / ${at(0.95)} / ${at(1)}`;
}

const server = await preview({ configFile: false, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const results: Record<string, { step: string; jump: string }> = {};
  for (const [name, code] of Object.entries(PROGRAMS)) {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    const link = await encodeLink({ code, mode: 'repl', step: { index: 0 } });
    await page.goto(`${server.resolvedUrls!.local[0]}play/${link}`);
    await page.locator(`input[max="${MAX_EVENTS}"]`).waitFor({ timeout: 120_000 });
    const steps = Array.from({ length: MOVES }, (_, move) => MAX_EVENTS - MOVES + move);
    const jumps = Array.from({ length: MOVES }, (_, move) => 1 + ((move * 30_011) % MAX_EVENTS));
    results[name] = {
      step: await measure(page, steps),
      jump: await measure(page, jumps),
    };
    await page.close();
  }
  console.log('Milliseconds to paint: median / 95th percentile / worst (mean processor time)');
  console.table(results);
} finally {
  await browser.close();
  await server.close();
}
