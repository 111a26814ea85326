import { parseArgs, type ParseArgsConfig } from 'node:util';
import { CommandError } from './command-error';

export function readArguments<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [cause] = (error as Error).message.split(/\.\s/);
    throw new CommandError(`${cause}. See "realized --help".`);
  }
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new CommandError(`${flag} takes a whole number from ${least} to ${most}, not "${text}".`);
}
