import { InputError } from '../../../formats/input-error.js';
import type { Module } from '../../../formats/spec/model.js';
import type { Random } from '../../runner/random.js';
import { typicalValue } from '../values/typical.js';
import { type Constraint, constraintsOf } from './constraints.js';
import { repair } from './repair.js';
import { furnish, mustBeFilled } from './rows.js';
import { CARE, Search, type Stance } from './search.js';
import { grant, type Wish } from './wishes.js';

/** How far a search may give way before it gives up. */
export type Leeway = 'none' | 'readings' | 'warnings';

const BASES = 12;
const BASE_ATTEMPTS = 30;
const WISH_STEPS = 60;
/** Attempts before unusual values are tried, before care is lowered, and before warnings are put up with. */
const [DARING_FROM, READINGS_FROM, WARNINGS_FROM, ATTEMPTS] = [2, 4, 10, 13];

/** Keeps a module's small valid records, and makes each case by changing one of them for a while. */
export class Workshop {
  readonly stance: Stance = { care: new Map(), daring: false };
  readonly #bases: Search[] = [];
  #turn = 0;

  constructor(
    readonly module: Module,
    private readonly random: Random,
    private readonly today: number,
  ) {}

  /** Runs `use` on the next small valid record, and then restores it. */
  withNext<Result>(use: (search: Search) => Result): Result {
    const index = this.#turn++ % BASES;
    const search = this.#bases[index] ?? this.#newBase();
    this.#bases[index] = search;
    const mark = search.sketch.mark();
    const result = use(search);
    search.sketch.rollBack(mark);
    search.stance = this.stance;
    return result;
  }

  /** Runs `use` on a valid record that grants the wishes. Without one, says what stood in the way. */
  find<Result>(
    wishes: Wish[],
    leeway: Leeway,
    use: (search: Search) => Result,
  ): { found?: Result; obstinate: Constraint[] } {
    const stance: Stance = { care: new Map(this.stance.care), daring: this.stance.daring };
    const attempts = { none: READINGS_FROM + 1, readings: WARNINGS_FROM, warnings: ATTEMPTS }[leeway];
    const obstinate = new Set<Constraint>();
    for (let attempt = 0; attempt < attempts; attempt++) {
      stance.daring ||= attempt >= DARING_FROM;
      const found = this.withNext((search) => {
        search.stance = stance;
        search.obstinate = [];
        if (attempt === WARNINGS_FROM) ignoreWarnings(search);
        if (wishes.every((wish) => grant(search, wish, WISH_STEPS))) return use(search);
        for (const constraint of search.obstinate) obstinate.add(constraint);
        if (leeway !== 'none' && attempt + 1 >= READINGS_FROM) giveWay(search);
        return undefined;
      });
      if (found !== undefined) return { found, obstinate: [] };
    }
    return { obstinate: [...obstinate] };
  }

  /** A further base is found under the stance of the first, so giving way here is decided once. */
  #newBase(): Search {
    const steps = 50 + 5 * constraintsOf(this.module).all.length;
    const [first] = this.#bases;
    let obstinate: Constraint[] = [];
    for (let attempt = 0; attempt < BASE_ATTEMPTS; attempt++) {
      const search = new Search(this.module, this.random, this.today, this.stance);
      if (!furnish(search, search.sketch.root)) throw this.#failure(this.#unfillable());
      search.sketch.note(() => {}, 'rows');
      if (repair(search, 0, steps)) return search;
      obstinate = search.obstinate;
      if (first && attempt >= READINGS_FROM) return first;
      this.stance.daring ||= !first && attempt >= DARING_FROM;
      if (!first && attempt >= READINGS_FROM) giveWay(search);
    }
    const names = obstinate.map(({ name, condition }) => `${name} (${condition.source})`);
    throw this.#failure(`nothing satisfies ${names.join(' together with ')}`);
  }

  #unfillable(): string {
    const fields = this.module.forms.flatMap((form) => form.fields.filter(mustBeFilled));
    const names = fields.filter((field) => typicalValue(field, this.random, this.today) === undefined);
    return `no value was found for ${names.map(({ form, name }) => `${form.name}.${name}`).join(', ')}. Check its range and length, or give its key examples`;
  }

  #failure(cause: string): InputError {
    return new InputError(`No valid record was found for module ${this.module.name}: ${cause}.`);
  }
}

function giveWay(search: Search): void {
  for (const constraint of search.obstinate) {
    const care = search.careFor(constraint);
    if (care > CARE.today) search.stance.care.set(constraint, constraint.usesToday ? care - 1 : CARE.today);
  }
}

function ignoreWarnings({ constraints, stance }: Search): void {
  for (const constraint of constraints.all)
    if (constraint.rule?.type === 'D') stance.care.set(constraint, CARE.ignored);
}
