import { fieldAt } from '../../../../src/config/field.js';
import { definitions } from '../../../../src/cards/index.js';
import { gallery, named, type FitCase } from '../case.js';

const { schema } = definitions.find(({ tag }) => tag === 'lcards-elbow')!;
const [types, styles] = ['type', 'style'].map((key) => fieldAt(schema, ['elbow', key])!.choices!);

const elbows = types.flatMap((type) =>
  styles.map((style) =>
    named(`${type} ${style}`, {
      type: 'custom:lcards-elbow',
      label: 'Engineering',
      elbow: { type, style },
    }),
  ),
);

export const cases: FitCase[] = [
  { name: 'elbow shapes', isBrief: true, dashboard: gallery(elbows) },
];
