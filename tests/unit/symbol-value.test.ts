import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_CONCEPTS, MAX_VALUE_LENGTH, parseSymbolValue } from '../../src/vocabulary/symbol.ts';

test.for([
  ['13621', [[13621]]],
  ['15691+14707', [[15691, 14707]]],
  ['1,2', [[1], [2]]],
  ['\n 1 ,\t2  3 + 4 ', [[1], [2], [3, 4]]],
])('reads %j', ([value, groups]) => {
  expect(parseSymbolValue(value)).toEqual(groups);
});

test.for([null, '', ' ', 'cup', '1 x', '1+', '+1', '1++2', '1,,2', '1,', '-1', '1.5', '0x10', '١٢', '\u{16200}'])(
  'finds nothing in %j',
  (value) => {
    expect(parseSymbolValue(value)).toEqual([]);
  },
);

test('accepts a value at each limit and refuses one past it', () => {
  expect(parseSymbolValue('1 '.repeat(MAX_CONCEPTS))).toHaveLength(MAX_CONCEPTS);
  expect(parseSymbolValue('1 '.repeat(MAX_CONCEPTS + 1))).toEqual([]);
  expect(parseSymbolValue('1'.padEnd(MAX_VALUE_LENGTH))).toEqual([[1]]);
  expect(parseSymbolValue('1'.padEnd(MAX_VALUE_LENGTH + 1))).toEqual([]);
});

test('reads back any groups, however they are separated', () => {
  const groups = fc.array(fc.array(fc.nat(99999), { minLength: 1, maxLength: 4 }), { maxLength: 8 });
  const property = fc.property(groups, fc.constantFrom(' ', ',', ', ', '\n'), (value, separator) => {
    expect(parseSymbolValue(value.map((ids) => ids.join('+')).join(separator))).toEqual(value);
  });
  fc.assert(property, { seed: 1 });
});
