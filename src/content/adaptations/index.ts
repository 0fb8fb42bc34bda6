import type { Adaptation } from '../adaptation.ts';
import { symbols } from './symbols.ts';

export const ADAPTATIONS: Adaptation[] = [symbols];
