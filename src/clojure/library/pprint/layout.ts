/**
 * A writer that chooses where lines end. Its client marks nested blocks and the places in them where
 * a line may break; text is held back from the first such place until it overruns the margin.
 */
import { javaClass, type JavaClass } from '../../host/java-class';
import { Writer } from '../../runtime/writers';

export type BreakKind = 'linear' | 'fill' | 'miser' | 'mandatory';

export class Block {
  readonly depth: number;
  /** How many values have been written directly in it, for `*print-length*`. */
  values = 0;
  /** The column after its prefix, and the one that its next line starts at. */
  start = 0;
  indent = 0;
  /** A line has ended somewhere within it. */
  broken = false;
  /** A line has ended in a block within it since its own last line break. */
  childBroken = false;

  constructor(
    readonly parent: Block | null,
    readonly suffix = '',
    readonly linePrefix = '',
  ) {
    this.depth = parent === null ? 0 : parent.depth + 1;
  }

  isInside(other: Block): boolean {
    let outer = this.parent;
    while (outer !== null && outer.depth > other.depth) outer = outer.parent;
    return outer === other;
  }
}

interface Break {
  readonly kind: BreakKind;
  readonly block: Block;
  readonly width: 0;
}

interface Piece {
  readonly kind: 'piece';
  readonly text: string;
  /** White space after the text, which a line break swallows. */
  readonly gap: string;
  readonly width: number;
  /** Runs once the text is out, and so its column known. */
  readonly placed?: () => void;
}

export class Layout extends Writer {
  /** The innermost open block. */
  block = new Block(null);
  /** Of the text that has reached the target. */
  column = 0;
  private gap = '';
  private holding = false;
  private readonly held: (Break | Piece)[] = [];
  private heldWidth = 0;

  constructor(
    private readonly target: Writer,
    private readonly margin: number,
    private readonly miserWidth: number | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.io.Writer');
  }

  write(text: string): void {
    const lines = text.split('\n');
    const last = lines.pop()!;
    for (const line of lines) {
      this.add(line);
      this.release();
      this.put('\n');
    }
    const visible = last.trimEnd();
    if (last !== '') this.add(visible, last.slice(visible.length));
  }

  override flush(): void {
    this.release();
    this.target.flush();
  }

  open(prefix: string, suffix: string, linePrefix: string): void {
    const block = (this.block = new Block(this.block, suffix, linePrefix));
    this.add(prefix, '', () => (block.start = block.indent = this.column));
  }

  end(): void {
    const { suffix, parent } = this.block;
    this.block = parent ?? this.block;
    this.add(suffix);
  }

  indent(offset: number, fromBlockStart: boolean): void {
    const { block } = this;
    this.add('', '', () => (block.indent = offset + (fromBlockStart ? block.start : this.column)));
  }

  allowBreak(kind: BreakKind): void {
    this.holding = true;
    this.hold({ kind, block: this.block, width: 0 });
  }

  /** Sends on all that is held. It fits, so only breaks that are already certain are taken. */
  release(): void {
    for (const item of this.held.splice(0)) {
      if (item.kind === 'piece') this.place(item);
      else if (item.kind === 'mandatory' || (item.kind !== 'fill' && item.block.broken))
        this.breakLine(item.block);
      else this.closeGap();
    }
    this.heldWidth = 0;
    this.closeGap();
  }

  private add(text: string, gap = '', placed?: () => void): void {
    const piece: Piece = { kind: 'piece', text, gap, width: text.length + gap.length, placed };
    if (this.holding) this.hold(piece);
    else this.place(piece);
  }

  private hold(item: Break | Piece): void {
    const { held } = this;
    held.push(item);
    this.heldWidth += item.width;
    while (held.length > 0 && !this.fits(this.heldWidth)) {
      while (held[0]?.kind === 'piece') {
        this.heldWidth -= held[0].width;
        this.place(held.shift() as Piece);
      }
      const choice = held[0] as Break | undefined;
      if (choice === undefined) return;
      if (this.isTaken(choice)) this.breakLine(choice.block);
      else if (this.fits(this.heldWidth)) return;
      held.shift();
    }
  }

  private fits(width: number): boolean {
    return this.column + width < this.margin;
  }

  /** Whether the held text fits, up to the first later break whose block passes `stopsAt`. */
  private fitsUntil(stopsAt: (block: Block) => boolean): boolean {
    let width = 0;
    for (const item of this.held.slice(1)) {
      if (item.kind !== 'piece' && stopsAt(item.block)) break;
      width += item.width;
    }
    return this.fits(width);
  }

  private isTaken({ kind, block }: Break): boolean {
    if (kind === 'mandatory') return true;
    const overruns = block.broken || !this.fitsUntil((other) => block.isInside(other));
    if (kind === 'linear') return overruns;
    if (overruns && this.miserWidth !== null && block.start >= this.margin - this.miserWidth)
      return true;
    return (
      kind === 'fill' &&
      (block.childBroken || !this.fitsUntil((other) => other === block || block.isInside(other)))
    );
  }

  private breakLine(block: Block): void {
    this.gap = '';
    this.put(`\n${block.linePrefix.padEnd(block.indent)}`);
    block.broken = true;
    block.childBroken = false;
    for (let outer = block.parent; outer !== null; outer = outer.parent)
      outer.broken = outer.childBroken = true;
  }

  private place({ text, gap, placed }: Piece): void {
    this.put(this.gap + text);
    this.gap = gap;
    placed?.();
  }

  private closeGap(): void {
    this.put(this.gap);
    this.gap = '';
  }

  private put(text: string): void {
    if (text === '') return;
    const lineEnd = text.lastIndexOf('\n');
    this.column = lineEnd < 0 ? this.column + text.length : text.length - lineEnd - 1;
    this.target.write(text);
  }
}
