import type { OnDemand } from '../class-table';

/** The class tables that are fetched on first use. Each module's default export is its table. */
export const ON_DEMAND: readonly OnDemand[] = [
  {
    classes:
      /^java\.(util\.(Objects|Optional|Scanner|StringTokenizer|Base64|\w*Calendar)|text\.(Decimal|Number)Format|net\.URL(En|De)coder)$/,
    load: () => import('./utilities'),
  },
  { classes: /^java\.time\.(?!Instant$|.*Exception$)/, load: () => import('./time') },
  {
    classes: /^java\.lang\.(Thread\$State|(Inheritable)?ThreadLocal)$/,
    methods: `wait notify notifyAll timedWait getState getPriority setPriority
      getUncaughtExceptionHandler setUncaughtExceptionHandler`.split(/\s+/),
    load: () => import('./concurrent/threads'),
  },
  { classes: /\.concurrent\.atomic\./, load: () => import('./concurrent/atomics') },
  {
    classes: /\.concurrent\.(locks|CountDownLatch|Semaphore|\w+Barrier)/,
    load: () => import('./concurrent/synchronizers'),
  },
  {
    classes: /\.concurrent\.\w*(Blocking|Synchronous|Executor)/,
    load: () => import('./concurrent/queues'),
  },
  {
    classes: /\.concurrent\.\w*(Executor|ForkJoin|Recursive|FutureTask|CompletableFuture)/,
    load: () => import('./concurrent/tasks'),
  },
];
