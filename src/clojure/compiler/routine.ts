import { toThrowable } from '../data/throwable';
import type { Value } from '../data/value';
import { cpu, SUSPEND, type Frame } from '../machine/cpu';
import type { WatchedBody } from '../machine/place';
import type { Exit, Statement } from './statements';

/** The local through which the body of a lazy cell reaches its captured locals. */
export const ENV = 'env';
const MAX_STACK_ENTRIES = 64;

/** The values that emitted code refers to. Each run has its own for the same code. */
type Table = unknown[];
export type Code = (table: Table) => unknown;
type Continuation = (saved: unknown[], value: Value) => Value;

/**
 * One compiled function body. It is written out as plain structured JavaScript inside one `try`,
 * whose `catch` hands the locals to `unwind`. The code that carries on after a given exit is
 * written only if a thread is ever suspended there.
 */
export class Routine {
  private readonly exits: Exit[] = [];
  private readonly numbers = new Map<Exit, number>();
  private readonly assigned = new Set<string>();
  /** The locals that the `catch` hands over, in order. */
  private readonly kept: string[];
  private readonly continuations = new Map<Exit, (table: Table) => Continuation>();

  constructor(
    private readonly body: readonly Statement[],
    /** Whether it is the body of a lazy cell. */
    private readonly lazy: boolean,
    private readonly host: {
      link(value: unknown): string;
      reserve(): number;
      build(code: string): Code;
    },
    /** Given when the observer is told of its start, and so must hear how it ends. */
    private readonly watched: WatchedBody | null,
  ) {
    this.survey(body);
    this.kept = [...new Set(this.exits.flatMap((exit) => this.needs(exit)))];
  }

  private survey(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (statement.kind === 'assign' && statement.target !== null)
        this.assigned.add(`v${statement.target}`);
      if ('exit' in statement && statement.exit)
        this.numbers.set(statement.exit, this.exits.push(statement.exit));
      if (statement.kind === 'if') this.survey([...statement.then, ...statement.otherwise]);
      if (statement.kind === 'loop') this.survey(statement.body);
    }
  }

  private needs(exit: Exit): string[] {
    const names = (exit.live ?? []).map((id) => `v${id}`);
    return this.lazy && exit.suspends ? [...names, ENV] : names;
  }

  /** The body of the JavaScript function, in which `inputs` gives each parameter its value. */
  source(inputs: ReadonlyMap<string, string>): string {
    return this.framed(this.assigned, inputs, this.write(this.body));
  }

  private framed(
    locals: Iterable<string>,
    inputs: ReadonlyMap<string, string>,
    code: string,
  ): string {
    const declared = [...new Set([...inputs.keys(), ...locals])].map((name) =>
      inputs.has(name) ? `,${name}=${inputs.get(name)}` : `,${name}`,
    );
    return `let pc=0${declared.join('')};try{${code}}catch(e){throw ${this.host.link(this)}.unwind(e,K,pc,[${this.kept.join(',')}])}`;
  }

  private write(statements: readonly Statement[]): string {
    return statements.map((statement) => this.writeOne(statement)).join('');
  }

  private writeOne(statement: Statement): string {
    const clears =
      'clears' in statement ? statement.clears!.map((id) => `${ENV}.v${id}=null;`).join('') : '';
    switch (statement.kind) {
      case 'assign': {
        const { exit, target, code } = statement;
        const mark =
          exit && (exit.suspends || exit.place !== null) ? `pc=${this.numbers.get(exit)};` : '';
        return `${clears}${mark}${target === null ? '' : `v${target}=`}${code};\n`;
      }
      case 'poll': {
        const due = `${statement.entry ? '++$cpu.depth>$cpu.depthLimit|' : ''}--$cpu.fuel<0`;
        return `if(${due}){pc=${this.numbers.get(statement.exit)};$cpu.scheduler.poll()}\n`;
      }
      case 'if':
        return `${clears}if(${statement.test}){${this.write(statement.then)}}else{${this.write(statement.otherwise)}}\n`;
      case 'loop':
        return this.writeLoop(statement.label, '', statement.body);
      case 'continue':
      case 'break':
        return `break ${statement.kind}${statement.label};`;
      case 'return':
        return `${clears}$cpu.depth--;return ${statement.code};`;
    }
  }

  /** `unfinished` is the rest of the turn that a suspension interrupted. */
  private writeLoop(label: number, unfinished: string, body: readonly Statement[]): string {
    return `break${label}:{continue${label}:{${unfinished}}for(;;)continue${label}:{${this.write(body)}}}\n`;
  }

  /** What follows `exit` in `statements`, or null if it is not among them. */
  private writeAfter(exit: Exit, statements: readonly Statement[]): string | null {
    for (const [i, statement] of statements.entries()) {
      let inner: string | null = null;
      if ('exit' in statement && statement.exit === exit) {
        inner =
          statement.kind === 'assign' && statement.target !== null
            ? `v${statement.target}=value;`
            : '';
      } else if (statement.kind === 'if') {
        inner = this.writeAfter(exit, statement.then) ?? this.writeAfter(exit, statement.otherwise);
      } else if (statement.kind === 'loop') {
        inner = this.writeAfter(exit, statement.body);
        if (inner !== null) inner = this.writeLoop(statement.label, inner, statement.body);
      }
      if (inner !== null) return inner + this.write(statements.slice(i + 1));
    }
    return null;
  }

  private continuation(exit: Exit): (table: Table) => Continuation {
    let found = this.continuations.get(exit);
    if (found === undefined) {
      const inputs = new Map(this.needs(exit).map((name, i) => [name, `saved[${i}]`]));
      // Emptying `saved` leaves the locals as the only hold on the head of a lazy seq.
      const code = `saved.length=0;$cpu.depth++;${this.writeAfter(exit, this.body)}`;
      const locals = [...this.assigned, ...this.kept];
      const make = this.host.build(`function(saved,value){${this.framed(locals, inputs, code)}}`);
      const slot = this.host.reserve();
      found = (table) => (table[slot] ??= make(table)) as Continuation;
      this.continuations.set(exit, found);
    }
    return found;
  }

  /** Called by the compiled `catch`. Returns what it should throw on. */
  unwind(thrown: unknown, table: Table, pc: number, locals: readonly unknown[]): unknown {
    const exit: Exit | undefined = this.exits[pc - 1];
    if (thrown !== SUSPEND) return this.failing(thrown, exit);
    if (exit?.live === undefined) throw new Error('A native that may never suspend did so.');
    if (this.watched !== null) cpu.observer?.bodies.suspend();
    cpu.frames.push(
      this.frame(
        exit,
        table,
        this.needs(exit).map((name) => locals[this.kept.indexOf(name)]),
      ),
    );
    return thrown;
  }

  private failing(thrown: unknown, exit: Exit | undefined): unknown {
    const error = passThrough(thrown, exit);
    if (this.watched !== null) cpu.observer?.bodies.fail(this.watched, error as Value);
    return error;
  }

  private frame(exit: Exit, table: Table, saved: unknown[]): Frame {
    const frame: Frame = (value, error) => {
      if (error !== null) throw this.failing(error, exit);
      return this.continuation(exit)(table)(saved, value);
    };
    if (exit.place) frame.range = exit.place.range;
    return frame;
  }
}

function passThrough(thrown: unknown, exit: Exit | undefined): unknown {
  const error = toThrowable(thrown);
  if (!exit?.place) return error;
  if (exit.traced) cpu.observer?.calls.abandon(exit.place);
  if (error.stack.length < MAX_STACK_ENTRIES)
    error.stack.push({ fn: exit.place.within, range: exit.place.range });
  return error;
}
