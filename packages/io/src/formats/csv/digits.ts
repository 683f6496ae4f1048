const ZERO = 0x30;

/** Reads a stretch of digits. It takes four bytes at a time, since one load costs more than taking them apart. */
export class Digits {
  /** Of the last stretch. It is right for up to nine digits. */
  value = 0;
  /** The byte after it. */
  next = 0;

  /** Gives the position after the digits at `from`. The view must go on for three bytes beyond that. */
  read(view: DataView, from: number): number {
    let value = 0;
    let digit = 0;
    let at = from;
    for (; ; at = (at + 1) | 0) {
      const four = view.getInt32(at, true);
      digit = (four & 0xff) ^ ZERO;
      if (digit > 9) break;
      value = (Math.imul(value, 10) + digit) | 0;
      at = (at + 1) | 0;
      digit = ((four >> 8) & 0xff) ^ ZERO;
      if (digit > 9) break;
      value = (Math.imul(value, 10) + digit) | 0;
      at = (at + 1) | 0;
      digit = ((four >> 16) & 0xff) ^ ZERO;
      if (digit > 9) break;
      value = (Math.imul(value, 10) + digit) | 0;
      at = (at + 1) | 0;
      digit = (four >>> 24) ^ ZERO;
      if (digit > 9) break;
      value = (Math.imul(value, 10) + digit) | 0;
    }
    this.value = value;
    this.next = digit ^ ZERO;
    return at;
  }
}
