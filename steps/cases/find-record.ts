import type { Field, Form, Module } from '../../formats/spec/model.js';
import type { RecordData } from '../../formats/spec/record.js';
import { dayNumber } from '../../formats/spec/values.js';
import { Random } from '../runner/random.js';
import { absent, present, traitAnywhere, type Wish } from './search/wishes.js';
import { Workshop } from './search/workshop.js';
import { EMPTY_TRAIT, FILLED_TRAIT } from './values/trait.js';

/** Each holds for at least one row of the record. */
export type Demand =
  | { filled: Field }
  | { empty: Field }
  /** So many rows under one mother. */
  | { present: Form; rows?: number }
  /** A mother without a row of the form. */
  | { absent: Form }
  /** The form's existence condition is true and it is present, or is false, not merely skipped, and it is absent. */
  | { conditionOf: Form; is: boolean };

/** A small valid record that meets the demands. It depends on the arguments alone, not on earlier calls. */
export function findRecord(module: Module, seed: string, today: string, demands: Demand[]): RecordData | undefined {
  const named = demands.map((demand) => Object.entries(demand).map(([key, value]) => [key, value?.name ?? value]));
  const workshop = new Workshop(module, new Random(seed, JSON.stringify([module.name, named])), dayNumber(today));
  return workshop.find({ wishes: demands.map(wishFor), mayGiveWay: true }, ({ sketch }) => sketch.record()).found;
}

function wishFor(demand: Demand): Wish {
  if ('filled' in demand) return traitAnywhere(demand.filled, FILLED_TRAIT);
  if ('empty' in demand) return traitAnywhere(demand.empty, EMPTY_TRAIT);
  if ('present' in demand) return present(demand.present, demand.rows);
  if ('absent' in demand) return absent(demand.absent);
  return demand.is ? present(demand.conditionOf) : absent(demand.conditionOf, true);
}
