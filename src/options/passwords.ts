const IN_URL = /((?<!https?):\/\/[^\s:/]*:)([^\s"]{1,500})(?=@)/g;
const AS_SETTING = /((?:password|_pwd)=)([^\s&;"']+)/gi;

/** Stars out `://user:password@` and `password=…`. The length is kept, so that columns still point at the right text. */
export function hidePasswords(text: string): string {
  const starred = (_match: string, before: string, password: string): string => before + "*".repeat(password.length);
  return text.replace(IN_URL, starred).replace(AS_SETTING, starred);
}
