import { ChunkOvershoot } from './chunk-overshoot';
import { EscapedScope } from './escaped-scope';
import type { Detector } from './finding';
import { LazyResultFromFuture } from './lazy-result-from-future';
import { NeverRealized } from './never-realized';
import { RealizedByPrinting } from './realized-by-printing';
import { SerialFutures } from './serial-futures';
import { StackedLaziness } from './stacked-laziness';
import { UnseenException } from './unseen-exception';

/** A fresh detector for each finding, in the order in which findings are shown. */
export function detectors(): Detector[] {
  return [
    new StackedLaziness(),
    new EscapedScope(),
    new UnseenException(),
    new NeverRealized(),
    new LazyResultFromFuture(),
    new SerialFutures(),
    new RealizedByPrinting(),
    new ChunkOvershoot(),
  ];
}
