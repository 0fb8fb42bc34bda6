/** All in the core table, so that the tests pass with either registry. */
export const CUP = 13621;
export const TEA = 17511;
export const CAT = 12383;
export const DOG = 12380;
export const HER = 14707;
export const NAME = 15691;
export const SEND = 16759;
export const BUTTER = 13095;
export const NEVER = 15709;
export const UNKNOWN = 99999;

export const mark = (value, words, attributes = '') => `<span adapt-symbol="${value}" ${attributes}>${words}</span>`;

export const CUP_OF_TEA = `<p id="sentence">A ${mark(CUP, 'cup', 'id="cup"')} of ${mark(TEA, 'tea', 'id="tea"')}.</p>`;

export const IMAGE = `src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E" width="120" height="60"`;
