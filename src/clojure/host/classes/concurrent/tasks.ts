/** Executors and futures hand out one another's objects, so they are fetched together. */
import completableFutures from './completable-futures';
import executors from './executors';
import pools from './pools';

export default { ...completableFutures, ...executors, ...pools };
