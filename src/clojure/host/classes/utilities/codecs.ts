/** Base64, and the encoding of URLs' forms. */
import { asString, castError, illegalArgument } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { byteArray, bytesIn } from '../../../text/arrays';
import { decode, encode } from '../../../text/bytes';
import { classTable } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { encodingOf } from '../strings/locale';

const ENCODER = 'java.util.Base64$Encoder';
const DECODER = 'java.util.Base64$Decoder';

class Coder extends Obj {
  constructor(
    private readonly type: string,
    readonly forUrls: boolean,
    readonly pads = true,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.type);
  }
}

function asBytes(value: Value): string {
  const bytes = bytesIn(value);
  if (bytes === null) throw castError(value, '[B');
  return bytes;
}

function encodeToString({ forUrls, pads }: Coder, bytes: Value): string {
  const text = btoa(asBytes(bytes)).replace(/=+$/, (padding) => (pads ? padding : ''));
  return forUrls ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
}

function decodeBase64({ forUrls }: Coder, source: Value): Value {
  const text = typeof source === 'string' ? source : asBytes(source);
  const stray = (forUrls ? /[^\w=-]/ : /[^a-zA-Z\d+/=]/).exec(text);
  if (stray !== null)
    throw illegalArgument(`Illegal base64 character ${stray[0].charCodeAt(0).toString(16)}`);
  if (text.length === 1)
    throw illegalArgument('Input byte[] should at least have 2 bytes for base64 bytes');
  if (!/^([^=]{4})*([^=]{2}(==)?|[^=]{3}=?)?$/.test(text)) {
    throw illegalArgument(
      text.includes('=')
        ? 'Input byte array has wrong 4-byte ending unit'
        : 'Last unit does not have enough valid bits',
    );
  }
  return byteArray(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
}

function encodeForm(text: Value, charset: Value): string {
  return encode(asString(text), encodingOf(charset)).replace(/[^\w.*-]/g, (byte) =>
    byte === ' ' ? '+' : `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

function decodeForm(value: Value, charset: Value): string {
  const text = asString(value).replaceAll('+', ' ');
  if (/%(?![\da-f]{2})/i.test(text))
    throw illegalArgument('URLDecoder: Incomplete trailing escape (%) pattern');
  return text.replace(/(%..)+/g, (run) => {
    const bytes = run.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return decode(bytes, encodingOf(charset));
  });
}

export const CODEC_CLASSES = classTable({
  'java.util.Base64': {
    statics: {
      getEncoder: () => new Coder(ENCODER, false),
      getDecoder: () => new Coder(DECODER, false),
      getUrlEncoder: () => new Coder(ENCODER, true),
      getUrlDecoder: () => new Coder(DECODER, true),
    },
  },
  [ENCODER]: {
    methods: {
      encodeToString,
      encode: (self: Coder, bytes) => byteArray(encodeToString(self, bytes)),
      withoutPadding: (self: Coder) => new Coder(ENCODER, self.forUrls, false),
    },
  },
  [DECODER]: { methods: { decode: decodeBase64 } },
  'java.net.URLEncoder': {
    statics: { encode: [(text: Value): Value => encodeForm(text, 'UTF-8'), encodeForm] },
  },
  'java.net.URLDecoder': {
    statics: { decode: [(text: Value): Value => decodeForm(text, 'UTF-8'), decodeForm] },
  },
});
