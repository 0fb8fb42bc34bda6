import { createElement as h, useEffect, useState } from 'react';
import { CAT, CUP, DOG, TEA } from './concepts.ts';

/** Like a translation library's component: React hydrates its text as a node, not as its parent's content. */
const Translated = ({ children }) => children;

export function App() {
  const [pets, setPets] = useState([
    ['cat', CAT],
    ['dog', DOG],
  ]);
  const [drink, setDrink] = useState(['cup', CUP]);
  useEffect(() => Object.assign(window, { setPets, setDrink }) && undefined, []);
  return h(
    'main',
    null,
    h('p', null, h('span', { id: 'drink', 'adapt-symbol': drink[1] }, drink[0])),
    h('a', { id: 'link', href: '#', 'adapt-symbol': TEA }, pets.length, ' pots of ', h('b', null, 'tea')),
    h('p', { id: 'translated', 'adapt-symbol': TEA }, h(Translated, null, 'tea')),
    h('p', null, h('input', { id: 'field', 'adapt-symbol': CUP })),
    h(
      'ul',
      null,
      pets.map(([name, id]) => h('li', { key: name, id: name, 'adapt-symbol': id }, name)),
    ),
  );
}
