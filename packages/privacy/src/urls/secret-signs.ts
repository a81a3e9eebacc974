import { percentDecode } from '../codecs/percent.ts'

/** Tested against a name in lower case, with only its letters and digits. */
const SECRET_NAME = new RegExp(
  [
    'token|passw(?:or)?d|passphrase|passcode|secret(?!ar)|credential',
    '(?:email|mailaddr|mailaddress|signature|sessionid|sessid|jwt|samlresponse|samlrequest)$',
    '(?:api|access|auth|private|reset|activation|license)key$',
    '(?:auth|authorization|access|reset|verification|confirmation|activation|invite|invitation|login|oob)code$',
    '^(?:pw|pwd|pass|pin|otp|totp|auth|authorization|bearer|code|key|sig|session|ticket|invite|invitation)$',
    '^(?:mail|emails|phone|phonenumber|ssn)$',
  ].join('|'),
)
const CAMPAIGN_NAME = /^(?:utm|mtm|pk|hsa|gad|mc)_/i

const LABEL = String.raw`[\p{L}\d-]`
/** `logo@2x.png` is a file. */
const FILE_TYPE = String.raw`(?:png|jpe?g|gif|webp|avif|svg|ico|css|m?js|json|woff|ttf|webm)\b`
const EMAIL = new RegExp(
  String.raw`[^\s@/?&=#]@(?:${LABEL}{1,63}\.){1,8}(?!${FILE_TYPE})(?:\p{L}{2,24}|xn--${LABEL}{1,59})(?!\.?${LABEL})`,
  'iu',
)
const JWT = /(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\./
const MAX_ENCODINGS = 4

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name.toLowerCase().replace(/[^a-z\d]/g, '')) && !CAMPAIGN_NAME.test(name)
}

/** Whether a text holds an e-mail address or a JSON Web Token, however often it was percent-encoded. */
export function holdsSecretValue(raw: string): boolean {
  let text = raw
  for (let round = 0; round < MAX_ENCODINGS && text.includes('%'); round++) text = percentDecode(text)
  return (text.includes('@') && EMAIL.test(text)) || JWT.test(text)
}
