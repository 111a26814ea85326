/** Parses and checks a template for `format`. */
import { javaError, type Throwable } from '../../data/throwable';
import { isDateConversion } from './dates';

/** One `%...` of a template. */
export interface Specifier {
  /** As error messages show it. */
  readonly text: string;
  /** The argument's position from 1, if one is written. */
  readonly index: number | null;
  readonly flags: string;
  readonly width: number | null;
  readonly precision: number | null;
  /** In lower case. It is `t` for all the conversions of a date. */
  readonly conversion: string;
  readonly upperCase: boolean;
  /** The last letter, as written. */
  readonly letter: string;
}

const FLAGS = [...'-#+ 0,(<'];
const MAX_INT = 2 ** 31 - 1;

/** The flags that make no sense for each conversion. */
const REFUSED: Readonly<Record<string, string>> = {
  s: '+ 0,(',
  b: '#+ 0,(',
  h: '#+ 0,(',
  c: '#+ 0,(',
  t: '#+ 0,(',
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  f: '',
  g: '#',
  a: '(,',
};

const unknown = (letters: string): Throwable =>
  javaError('java.util.UnknownFormatConversionException', `Conversion = '${letters}'`);
const badWidth = (width: number): Throwable =>
  javaError('java.util.IllegalFormatWidthException', String(width));
const badPrecision = (precision: number): Throwable =>
  javaError('java.util.IllegalFormatPrecisionException', String(precision));

export function refuseFlags({ flags, conversion, letter }: Specifier, refused: string): void {
  const found = [...refused].find((flag) => flags.includes(flag));
  if (found === undefined) return;
  throw javaError(
    'java.util.FormatFlagsConversionMismatchException',
    `Conversion = ${conversion === 't' ? letter : conversion}, Flags = ${found}`,
  );
}

function check(specifier: Specifier): void {
  const { index, flags, width, precision, conversion, upperCase } = specifier;
  const has = (wanted: string): boolean => [...wanted].every((flag) => flags.includes(flag));
  const illegalFlags = (): Throwable =>
    javaError(
      'java.util.IllegalFormatFlagsException',
      `Flags = '${upperCase ? flags.replace(/^-?/, '$&^') : flags}'`,
    );
  const numeric = 'doxefga'.includes(conversion);
  if (index === 0)
    throw javaError(
      'java.util.IllegalFormatArgumentIndexException',
      'Illegal format argument index = 0',
    );
  if (width !== null && width > MAX_INT) throw badWidth(-MAX_INT - 1);
  if (precision !== null && precision > MAX_INT) throw badPrecision(-MAX_INT - 1);
  if (precision !== null && 'ct%n'.includes(conversion)) throw badPrecision(precision);
  if (conversion === 'n' && width !== null) throw badWidth(width);
  if ((conversion === 'n' && flags !== '') || (conversion === '%' && /[^-]/.test(flags)))
    throw illegalFlags();
  if (width === null && (has('-') || (numeric && has('0'))))
    throw javaError('java.util.MissingFormatWidthException', specifier.text);
  if (numeric && (has('+ ') || has('-0'))) throw illegalFlags();
  if (precision !== null && 'dox'.includes(conversion)) throw badPrecision(precision);
  refuseFlags(specifier, REFUSED[conversion] ?? '');
}

function specifierOf([, index, written, width, precision, date = '', letter]: string[]): Specifier {
  const repeated = [...written].find((flag, i) => written.indexOf(flag) < i);
  if (repeated !== undefined)
    throw javaError('java.util.DuplicateFormatFlagsException', `Flags = '${repeated}'`);
  if (date === '' ? !/[bBhHsScCdoxXeEfgGaAn%]/.test(letter) : !isDateConversion(letter))
    throw unknown(date === '' ? letter : `t${letter}`);
  const flags = FLAGS.filter((flag) => written.includes(flag)).join('');
  const number = (digits?: string): number | null => (digits === undefined ? null : Number(digits));
  const conversion = (date || letter).toLowerCase();
  return {
    text: `%${flags}${index ? `${index}$` : ''}${width ?? ''}${precision ? `.${precision}` : ''}${date}${letter}`,
    index: number(index),
    flags,
    width: number(width),
    precision: number(precision),
    conversion,
    upperCase: conversion !== (date || letter),
    letter,
  };
}

/** The fixed texts and the specifiers of a template, in order. */
export function parseTemplate(template: string): (string | Specifier)[] {
  const piece = /[^%]+|%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT])?([a-zA-Z%])/y;
  const pieces: (string | Specifier)[] = [];
  for (let at = 0; at < template.length; at = piece.lastIndex) {
    const found = piece.exec(template);
    if (found === null) throw unknown(template[at + 1] ?? '%');
    if (found[0][0] !== '%') pieces.push(found[0]);
    else {
      const specifier = specifierOf(found);
      check(specifier);
      pieces.push(specifier);
    }
  }
  return pieces;
}
