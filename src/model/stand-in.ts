/**
 * A template writes a stand-in where a value needs the application: this word, a number and an `x`, such as
 * `fixloadstandin7x`. It has only letters and digits, so that it survives quotes, JSON and a change of case.
 */
export const STAND_IN_WORD = "fixloadstandin";

const STAND_IN = new RegExp(`${STAND_IN_WORD}\\d+x`, "i");

/** Whether some part of the text could not be computed. Each stand-in has a number of its own. */
export function holdsStandIn(text: string): boolean {
  return text.length > STAND_IN_WORD.length && STAND_IN.test(text);
}
